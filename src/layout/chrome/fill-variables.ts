import { filled, isColor } from '../../shared/color.js';
import type { Source } from '../source.js';
import { inEitherMode, type ModeSetting } from '../style/palette.js';

/** The CSS variables for an element's background colour, and for a text colour readable on it. */
export function fillVariables(color: ModeSetting, source: Source): Record<string, string> {
  const variables: Record<string, string> = {};
  for (const mode of ['light', 'dark'] as const) {
    const value = inEitherMode(color, mode);
    if (value === undefined) continue;
    if (!isColor(value)) {
      source.warn({
        code: 'invalid-value',
        message: `"${value}" is not a colour.`,
        fix: 'Write a hex colour, such as #0d9373.',
      });
      continue;
    }
    const { fill, text } = filled(value);
    Object.assign(variables, { [`--fill-${mode}`]: fill, [`--on-fill-${mode}`]: text });
  }
  return variables;
}
