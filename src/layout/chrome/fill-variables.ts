import { filled, isColor } from '../../shared/color.js';
import type { Source } from '../source.js';
import { inEitherMode, type ModeSetting } from '../style/palette.js';

/** The CSS variables that fill one element with a colour, and keep what is on it readable. */
export function fillVariables(color: ModeSetting, source: Source): Record<string, string> {
  const variables: Record<string, string> = {};
  for (const mode of ['light', 'dark'] as const) {
    const value = inEitherMode(color, mode);
    if (value === undefined) continue;
    if (!isColor(value)) {
      source.warn({
        code: 'invalid-value',
        message: `"${value}" is not a colour.`,
        fix: 'Write it as #0d9373.',
      });
      continue;
    }
    const { fill, text } = filled(value);
    Object.assign(variables, { [`--fill-${mode}`]: fill, [`--on-fill-${mode}`]: text });
  }
  return variables;
}
