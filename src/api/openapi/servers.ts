import type { Server } from '../../shared/api-model.js';
import { asText, asTexts, type JsonObject, nonEmpty } from '../../shared/json.js';
import { variablesIn } from '../request/url.js';
import { isUrl, publicName } from '../spec/remote.js';
import type { Spec } from '../spec/spec.js';

/** A server with a variable for each `{name}` of its URL, declared or not. */
export function createServer(url: string, declared = new Map<string, JsonObject>()): Server {
  const variables = variablesIn(url).map((name) => {
    const variable = declared.get(name) ?? {};
    const options = nonEmpty(asTexts(variable.enum));
    const fallback = asText(variable.default) ?? options?.[0] ?? '';
    return [name, { default: fallback, options, description: asText(variable.description) }];
  });
  return {
    url: url.trim().replace(/\/+$/, ''),
    variables: variables.length > 0 ? Object.fromEntries(variables) : undefined,
  };
}

export function readServer(spec: Spec, node: JsonObject, url: string): Server {
  // In a remote spec, a relative server URL is resolved against the spec's own URL. Credentials in
  // that URL are removed first, so that they are not published.
  const isRelative = isUrl(spec.source) && !/^([a-z][\w+.-]*:\/\/|\{)/i.test(url);
  const absolute = isRelative ? decodeURI(new URL(url, publicName(spec.source)).href) : url;
  const server = createServer(absolute, new Map(spec.entries(node.variables)));
  return { ...server, description: asText(node.description) };
}

export function readServers(spec: Spec, list: unknown): Server[] {
  return spec.list(list).flatMap((node) => {
    if (typeof node.url === 'string') return [readServer(spec, node, node.url)];
    spec.warn(node, undefined, { message: 'the server has no URL.', fix: 'Add `url`.' });
    return [];
  });
}
