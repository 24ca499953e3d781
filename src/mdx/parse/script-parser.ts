import { type Options, Parser } from 'acorn';
import jsx from 'acorn-jsx';

export const ID_MARKER = /^\s*#([^\s{}]+)\s*$/;

export const ScriptParser = Parser.extend(jsx());

/**
 * Acorn for MDX's expressions, extended to accept the marker `{#id}`, which it parses as `null`.
 */
export const expressionParser = {
  parse: (input: string, options: Options) => ScriptParser.parse(input, options),
  parseExpressionAt: (input: string, position: number, options: Options) =>
    ID_MARKER.test(input)
      ? { type: 'Literal', value: null, start: 0, end: input.length }
      : ScriptParser.parseExpressionAt(input, position, options),
} as unknown as typeof Parser;
