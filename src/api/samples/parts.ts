import type { Part } from '../request/body.js';
import type { HttpRequest } from '../request/build-request.js';

/** A request's body. At most one of `text`, `file` and `parts` is set. `json` comes with `text`. */
export interface BodyParts {
  text?: string;
  json?: unknown;
  /** The name of the file that is the whole body. */
  file?: string;
  parts?: Part[];
}

export function bodyOf({ body }: HttpRequest): BodyParts {
  if (body?.kind === 'text') return { text: body.text, json: body.json };
  return body?.kind === 'file' ? { file: body.file.name } : { parts: body?.parts };
}

export function typeOfPart({ contentType }: Part): string {
  return contentType ?? 'application/octet-stream';
}

/** Separates `Content-Type` from the other headers, for HTTP clients that set it on the body. */
export function splitContentType({
  headers,
  body,
}: HttpRequest): Pick<HttpRequest, 'headers'> & { contentType: string } {
  const isType = ([name]: [string, string]): boolean => name.toLowerCase() === 'content-type';
  return {
    headers: body ? headers.filter((header) => !isType(header)) : headers,
    contentType: headers.find(isType)?.[1] ?? 'application/octet-stream',
  };
}

/**
 * Writes out a multipart body as pieces of text and files, for HTTP clients that cannot build one.
 */
export function multipartPieces(parts: Part[]): {
  contentType: string;
  pieces: (string | { file: string })[];
} {
  let boundary = 'form-boundary';
  while (JSON.stringify(parts).includes(boundary)) boundary += '-x';
  const pieces = parts.flatMap((part) => {
    const name = part.name.replace(/["\r\n]/g, encodeURIComponent);
    const head = `--${boundary}\r\nContent-Disposition: form-data; name="${name}"`;
    if ('text' in part) return [`${head}\r\n\r\n${part.text}\r\n`];
    const file = part.file.name;
    return [
      `${head}; filename="${file}"\r\nContent-Type: ${typeOfPart(part)}\r\n\r\n`,
      { file },
      '\r\n',
    ];
  });
  return {
    contentType: `multipart/form-data; boundary=${boundary}`,
    pieces: [...pieces, `--${boundary}--\r\n`],
  };
}
