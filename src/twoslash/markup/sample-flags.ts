import type { SampleOptions } from '../../options/twoslash-options.js';

export const SAMPLE_FLAGS = [
  'errors',
  'noErrors',
  'noErrorsCutted',
  'noErrorValidation',
  'noStaticSemanticInfo',
  'showEmit',
  'showEmittedFile',
  'keepNotations',
  'emit',
] as const satisfies (keyof SampleOptions)[];

type SampleFlag = (typeof SAMPLE_FLAGS)[number];

export function isSampleFlag(name: string): name is SampleFlag {
  return (SAMPLE_FLAGS as readonly string[]).includes(name);
}

/** A flag with no value is true. */
export function parseBoolean(value: string): boolean | undefined {
  return /^(true|false)?$/i.test(value) ? value.toLowerCase() !== 'false' : undefined;
}

function parseCodes(value: string): number[] | undefined {
  const words = value.split(/[\s,]+/).filter(Boolean);
  const codes = words.map((word) => Number(/^(?:TS)?(\d+)$/i.exec(word)?.[1]));
  return codes.some(Number.isNaN) ? undefined : codes;
}

/** Sets a flag. If the value is invalid, returns a description of the values that are allowed. */
export function setSampleFlag(
  flags: SampleOptions,
  name: SampleFlag,
  value: string,
): string | undefined {
  if (name === 'showEmittedFile') {
    if (!value) return 'a file name, such as index.d.ts';
    flags.showEmittedFile = value;
  } else if (name === 'errors') {
    const codes = parseCodes(value);
    if (!codes) return 'error codes, such as 2322 2345';
    flags.errors = [...(flags.errors ?? []), ...codes];
  } else if (name === 'noErrors') {
    const parsed = parseBoolean(value) ?? parseCodes(value);
    if (parsed === undefined) return 'true, false or error codes';
    flags.noErrors = parsed;
  } else {
    const parsed = parseBoolean(value);
    if (parsed === undefined) return 'true or false';
    flags[name] = parsed;
  }
  return undefined;
}
