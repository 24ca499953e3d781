import type { HttpRequest } from '../request/build-request.js';
import { bodyOf, splitContentType } from './parts.js';
import { program } from './quote.js';

/** PowerShell treats curly single quotes like `'`, so they have to be doubled too. */
function powerShellQuote(text: string): string {
  return `'${text.replace(/['\u2018-\u201B]/g, '$&$&')}'`;
}

export function powerShell(request: HttpRequest): string {
  const quote = powerShellQuote;
  const { text, file, parts } = bodyOf(request);
  const { headers, contentType } = splitContentType(request);
  const fields = new Map<string, string[]>();
  for (const part of parts ?? []) {
    const value = 'text' in part ? quote(part.text) : `(Get-Item ${quote(part.file.name)})`;
    fields.set(part.name, [...(fields.get(part.name) ?? []), value]);
  }
  return program(
    '$request = @{',
    `  ${request.method === 'QUERY' ? 'CustomMethod' : 'Method'} = '${request.method}'`,
    `  Uri = ${quote(request.url)}`,
    headers.length > 0 && [
      '  Headers = @{',
      headers.map(([name, value]) => `    ${quote(name)} = ${quote(value)}`),
      '  }',
    ],
    (text ?? file) !== undefined && `  ContentType = ${quote(contentType)}`,
    text !== undefined && `  Body = ${quote(text)}`,
    file && `  InFile = ${quote(file)}`,
    parts && [
      '  Form = @{',
      [...fields].map(([name, values]) => `    ${quote(name)} = ${values.join(', ')}`),
      '  }',
    ],
    '}',
    '',
    'Invoke-RestMethod @request',
  );
}
