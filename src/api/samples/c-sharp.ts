import type { HttpRequest } from '../request/build-request.js';
import { bodyOf, splitContentType } from './parts.js';
import { byLine, program, quote } from './quote.js';

export function cSharp(request: HttpRequest): string {
  const { text, file, parts } = bodyOf(request);
  const { headers, contentType } = splitContentType(request);
  const bytes = (name: string): string => `new ByteArrayContent(File.ReadAllBytes(${quote(name)}))`;
  const content = file
    ? bytes(file)
    : text !== undefined && `new StringContent(\n    ${byLine(text, quote, ' +\n    ')})`;
  return program(
    'using var client = new HttpClient();',
    `var url = ${quote(request.url)};`,
    `var request = new HttpRequestMessage(new HttpMethod("${request.method}"), url);`,
    headers.map(
      (header) => `request.Headers.TryAddWithoutValidation(${header.map(quote).join(', ')});`,
    ),
    content && [
      `request.Content = ${content};`,
      'request.Content.Headers.ContentType =',
      `    System.Net.Http.Headers.MediaTypeHeaderValue.Parse(${quote(contentType)});`,
    ],
    parts && [
      'request.Content = new MultipartFormDataContent',
      '{',
      parts.map((part) =>
        'text' in part
          ? `    { new StringContent(${quote(part.text)}), ${quote(part.name)} },`
          : `    { ${bytes(part.file.name)}, ${quote(part.name)}, ${quote(part.file.name)} },`,
      ),
      '};',
    ],
    '',
    'var response = await client.SendAsync(request);',
    'Console.WriteLine(await response.Content.ReadAsStringAsync());',
  );
}
