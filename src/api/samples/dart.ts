import type { HttpRequest } from '../request/build-request.js';
import { bodyOf } from './parts.js';
import { byLine, inBraces, nested, program, quoter } from './quote.js';

const dartQuote = quoter({ control: inBraces, special: '$' });

export function dart(request: HttpRequest): string {
  const { text, file, parts } = bodyOf(request);
  return program(
    file && "import 'dart:io';",
    "import 'package:http/http.dart' as http;",
    '',
    'Future<void> main() async {',
    nested(
      '  ',
      `final url = Uri.parse(${dartQuote(request.url)});`,
      `final request = http.${parts ? 'MultipartRequest' : 'Request'}("${request.method}", url);`,
      request.headers.map(
        ([name, value]) => `request.headers[${dartQuote(name)}] = ${dartQuote(value)};`,
      ),
      text !== undefined && `request.body = ${byLine(text, dartQuote, '\n      ')};`,
      file && `request.bodyBytes = await File(${dartQuote(file)}).readAsBytes();`,
      parts?.map((part) =>
        'text' in part
          ? `request.files.add(http.MultipartFile.fromString(${dartQuote(part.name)}, ${dartQuote(part.text)}));`
          : `request.files.add(await http.MultipartFile.fromPath(${dartQuote(part.name)}, ${dartQuote(part.file.name)}));`,
      ),
      '',
      'final response = await request.send();',
      'print(await response.stream.bytesToString());',
    ),
    '}',
  );
}
