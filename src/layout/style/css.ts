/** Any text as a CSS string. */
export function cssString(text: string): string {
  const escaped = text.replace(
    /["\\<>\p{Cc}]/gu,
    (character) => `\\${character.charCodeAt(0).toString(16)} `,
  );
  return `"${escaped}"`;
}

/**
 * A `url()` for a file of the built site. Without the `webpackIgnore` comment, the bundler would
 * try to resolve the address as a module.
 */
export function cssUrl(url: string): string {
  return `/* webpackIgnore: true */ url(${cssString(url)})`;
}

export function cssRule(selector: string, values: Record<string, string | undefined>): string {
  const lines = Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `  ${name}: ${value};\n`);
  return `${selector} {\n${lines.join('')}}\n`;
}
