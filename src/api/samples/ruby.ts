import type { HttpRequest } from '../request/build-request.js';
import { bodyOf, typeOfPart } from './parts.js';
import { program, singleQuote } from './quote.js';

export function ruby(request: HttpRequest): string {
  const { method, url, headers } = request;
  const { text, file, parts } = bodyOf(request);
  const quote = singleQuote;
  const create =
    method === 'QUERY'
      ? `Net::HTTPGenericRequest.new('QUERY', true, true, uri)`
      : `Net::HTTP::${method[0]}${method.slice(1).toLowerCase()}.new(uri)`;
  return program(
    "require 'net/http'",
    '',
    `uri = URI(${quote(url)})`,
    `request = ${create}`,
    headers.map(([name, value]) => `request[${quote(name)}] = ${quote(value)}`),
    text !== undefined && `request.body = ${quote(text)}`,
    file && `request.body = File.binread(${quote(file)})`,
    parts && [
      'request.set_form([',
      parts.map((part) =>
        'text' in part
          ? `  [${quote(part.name)}, ${quote(part.text)}],`
          : `  [${quote(part.name)}, File.open(${quote(part.file.name)}), { content_type: ${quote(typeOfPart(part))} }],`,
      ),
      "], 'multipart/form-data')",
    ],
    '',
    "response = Net::HTTP.start(uri.hostname, uri.port, use_ssl: uri.scheme == 'https') do |http|",
    '  http.request(request)',
    'end',
    'puts response.body',
  );
}
