import type { Part } from '../request/body.js';
import type { HttpRequest } from '../request/build-request.js';
import { bodyOf } from './parts.js';
import { program, shellQuote } from './quote.js';

/**
 * Text parts use `--form-string`, because curl's `--form` takes a value that starts with `@` or `<`
 * for the name of a file to read.
 */
function curlPart(part: Part): string {
  const name = part.name.replaceAll('=', '%3D');
  if ('text' in part) return `--form-string ${shellQuote(`${name}=${part.text}`)}`;
  const type = /^[\w.+-]+\/[\w.+-]+$/.test(part.contentType ?? '')
    ? `;type=${part.contentType}`
    : '';
  return `--form ${shellQuote(`${name}=@${part.file.name}${type}`)}`;
}

export function curl(request: HttpRequest): string {
  const { method, url, headers } = request;
  const { text, file, parts } = bodyOf(request);
  return program(
    method === 'HEAD' ? 'curl --head' : `curl --request ${method}`,
    /[[\]{}]/.test(url) && '--globoff',
    `--url ${shellQuote(url)}`,
    headers.map(
      ([name, value]) => `--header ${shellQuote(value ? `${name}: ${value}` : `${name};`)}`,
    ),
    file && `--data-binary ${shellQuote(`@${file}`)}`,
  )
    .split('\n')
    .concat(parts?.map(curlPart) ?? [])
    .concat(
      text === undefined ? [] : `--data${text.startsWith('@') ? '-raw' : ''} ${shellQuote(text)}`,
    )
    .join(' \\\n  ');
}
