import React, { type ReactNode } from 'react';
import ArrayInput from '@theme/Spearmint/ApiPlayground/ArrayInput';
import JsonInput from '@theme/Spearmint/ApiPlayground/JsonInput';
import ObjectInput from '@theme/Spearmint/ApiPlayground/ObjectInput';
import ScalarInput from '@theme/Spearmint/ApiPlayground/ScalarInput';
import type { ApiValue } from 'docusaurus-preset-spearmint/client';

export interface Props {
  /** The value's path in the request, such as `owner.tags[0]`. */
  label: string;
  schema: Omit<ApiValue<unknown>, 'type'>;
  /** An undefined value is left out of the request. */
  value: unknown;
  onChange(value: unknown): void;
  /** Whether the request cannot be made without this value. */
  isNeeded?: boolean;
  /** Whether the value is sent as text, in which case a number is sent exactly as it was typed. */
  isText?: boolean;
  /** Whether an object shows its fields at once, rather than behind a "Fill in" button. */
  isOpen?: boolean;
  /** Whether the schema is the chosen member of a union. */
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
