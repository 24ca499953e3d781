import { isObject, textOf } from '../../shared/json.js';

function escape(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** Writes a value as XML, with one element for each field and for each item of a list. */
export function toXml(name: string, value: unknown, indent = ''): string {
  if (Array.isArray(value)) return value.map((item) => toXml(name, item, indent)).join('\n');
  const tag = /^[a-z_][\w.-]*/i.exec(name)?.[0] ?? 'item';
  if (!isObject(value)) return `${indent}<${tag}>${escape(textOf(value ?? ''))}</${tag}>`;
  const fields = Object.entries(value).map(([key, field]) => toXml(key, field, `${indent}  `));
  return [`${indent}<${tag}>`, ...fields.filter(Boolean), `${indent}</${tag}>`].join('\n');
}
