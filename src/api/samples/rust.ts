import type { HttpRequest } from '../request/build-request.js';
import { bodyOf } from './parts.js';
import { inBraces, nested, program, quoter } from './quote.js';

const rustQuote = quoter({ control: inBraces });

/** The sample uses reqwest with its `blocking` and `multipart` features. */
export function rust(request: HttpRequest): string {
  const { method, url, headers } = request;
  const { text, file, parts } = bodyOf(request);
  const literal = (raw: string): string =>
    /"#|(?!\n)\p{Cc}/u.test(raw) ? rustQuote(raw) : `r#"${raw}"#`;
  return program(
    'fn main() -> Result<(), Box<dyn std::error::Error>> {',
    nested(
      '    ',
      `let url = ${rustQuote(url)};`,
      parts && [
        'let mut form = reqwest::blocking::multipart::Form::new();',
        parts.map((part) =>
          'text' in part
            ? `form = form.text(${rustQuote(part.name)}, ${rustQuote(part.text)});`
            : `form = form.file(${rustQuote(part.name)}, ${rustQuote(part.file.name)})?;`,
        ),
      ],
      'let response = reqwest::blocking::Client::new()',
      nested(
        '    ',
        `.request("${method}".parse()?, url)`,
        headers.map((header) => `.header(${header.map(rustQuote).join(', ')})`),
        text !== undefined && `.body(${literal(text)})`,
        file && `.body(std::fs::read(${rustQuote(file)})?)`,
        parts && '.multipart(form)',
        '.send()?;',
      ),
      '',
      'println!("{}", response.text()?);',
      'Ok(())',
    ),
    '}',
  );
}
