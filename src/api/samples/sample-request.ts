import type { AuthScheme, Operation } from '../../shared/api-model.js';
import { buildRequest, type HttpRequest } from '../request/build-request.js';
import { serverUrl } from '../request/url.js';

export function secretPlaceholder({ kind, in: place }: AuthScheme<unknown>): string {
  if (kind === 'key') return place === 'header' ? '<api-key>' : 'API_KEY';
  return kind === 'basic' ? '<base64-credentials>' : '<token>';
}

/**
 * The request that code samples show. It uses the operation's first server, first auth alternative
 * and first media type, filled in with example values.
 */
export function sampleRequest(operation: Operation, siteUrl: string): HttpRequest {
  const [server = { url: 'https://api.example.com' }] = operation.servers;
  const [content] = operation.body?.contents ?? [];
  const takesBody = !['GET', 'HEAD'].includes(operation.method);
  return buildRequest(operation, {
    server: serverUrl(server, {}, siteUrl),
    valueOf: ({ sample }) => sample,
    credentials: (operation.security[0] ?? [])
      .filter(({ kind }) => kind !== 'other')
      .map((scheme) => ({ scheme, secret: secretPlaceholder(scheme) })),
    content: takesBody ? content : undefined,
    body: content?.examples[0] ? content.examples[0].value : {},
  });
}
