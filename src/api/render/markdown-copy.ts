import type { Operation } from '../../shared/api-model.js';
import { textOf } from '../../shared/json.js';
import type { OutlineSection, Row } from './outline.js';

function code(text: string): string {
  const oneLine = text.replace(/\s+/g, ' ');
  const longest = Math.max(0, ...(oneLine.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return longest > 0 ? `${fence} ${oneLine} ${fence}` : fence + oneLine + fence;
}

function rowLines({ name, value, isVariant, children }: Row): string[] {
  const options = value.options ?? value.items?.options;
  const facts = [
    code(value.type),
    value.required && 'required',
    value.deprecated && 'deprecated',
    value.readOnly && 'read-only',
    value.writeOnly && 'write-only',
    value.default !== undefined && `default ${code(textOf(value.default))}`,
    ...Object.entries(value.limits ?? {}).map(([limit, text]) => `${limit} ${code(text)}`),
    options && `one of ${options.map((option) => code(textOf(option))).join(', ')}`,
  ];
  const [first, ...more] = value.description?.trim().split('\n') ?? [];
  const head = `- ${isVariant ? 'Variant ' : ''}${code(name)} (${facts.filter(Boolean).join('; ')})`;
  const inner = [...more, ...children.flatMap(rowLines)];
  return [first ? `${head}: ${first}` : head, ...inner.map((line) => line && `  ${line}`)];
}

export function endpointMarkdown({ method, path, servers }: Operation): string {
  const separator = servers[0] && !path.startsWith('/') ? '/' : '';
  return code(`${method} ${servers[0]?.url ?? ''}${separator}${path}`);
}

export function referenceMarkdown(sections: OutlineSection[]): string {
  return sections
    .flatMap(({ title, description, rows }) => [
      `## ${title.replace(/\s+/g, ' ').replace(/[<[*_`]/g, '\\$&')}`,
      description?.trim(),
      rows.flatMap(rowLines).join('\n'),
    ])
    .filter(Boolean)
    .join('\n\n');
}
