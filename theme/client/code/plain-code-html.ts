export interface PlainCode {
  code: string;
  /** The classes of a 1-based line, such as `line-highlight`. */
  classesOf(line: number): string[];
  firstLine?: number;
  wrap?: boolean;
}

function escape(text: string): string {
  return text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/**
 * The markup of a highlighted block without its colours, for code that is not known at build time.
 */
export function plainCodeHtml({ code, classesOf, firstLine, wrap }: PlainCode): string {
  const lines = code
    .split(/(?<=\n)/)
    .map((text, index) => ({ text, classes: classesOf(index + 1) }));
  const isNumbered = firstLine !== undefined;
  const hasFocus = lines.some(({ classes }) => classes.includes('line-focus'));
  const features = [wrap && 'code-wrap', isNumbered && 'code-numbered', hasFocus && 'code-focus'];
  const style = isNumbered
    ? ` style="--skipped:${firstLine - 1};--digits:${String(firstLine + lines.length - 1).length}"`
    : '';
  const rows = lines.map(
    ({ text, classes }) =>
      `<span class="${escape(['line', ...classes].join(' '))}">${escape(text)}</span>`,
  );
  return `<pre class="${features.filter(Boolean).join(' ')}" tabindex="0"${style}><code>${rows.join('')}</code></pre>`;
}
