import React, { type ReactNode } from 'react';
import ArrayInput from '@theme/Spearmint/ApiPlayground/ArrayInput';
import JsonInput from '@theme/Spearmint/ApiPlayground/JsonInput';
import ObjectInput from '@theme/Spearmint/ApiPlayground/ObjectInput';
import ScalarInput from '@theme/Spearmint/ApiPlayground/ScalarInput';
import type { ApiValue } from 'docusaurus-preset-spearmint/client';

export interface Props {
  /** Its path from the top of the request: `owner.tags[0]`. */
  label: string;
  schema: Omit<ApiValue<unknown>, 'type'>;
  /** Undefined leaves it out of the request. */
  value: unknown;
  onChange(value: unknown): void;
  /** Whether the request cannot be made without it. */
  isNeeded?: boolean;
  /** Whether it travels as text, so that a number is sent as it was typed. */
  isText?: boolean;
  /** Whether an object shows its fields without being asked. */
  isOpen?: boolean;
  /** Whether it is the chosen member of a union. */
  isVariant?: boolean;
}

/** The input that suits a schema. */
export default function Input(props: Props): ReactNode {
  const { kind, shape, options, items } = props.schema;
  if (options) return <ScalarInput {...props} />;
  if (kind === 'array' && items) return <ArrayInput {...props} />;
  if (kind === 'array' && shape === undefined) return <JsonInput {...props} />;
  if (shape !== undefined) return <ObjectInput {...props} />;
  return kind === 'object' ? <JsonInput {...props} /> : <ScalarInput {...props} />;
}
