import { didYouMean } from '../../diagnostics/suggest.js';
import type { AuthScheme } from '../../shared/api-model.js';
import {
  asArray,
  asObject,
  asText,
  asTexts,
  type JsonObject,
  nonEmpty,
  own,
} from '../../shared/json.js';
import type { Spec } from '../spec/spec.js';

const HEADER = { in: 'header', name: 'Authorization' } as const;

function transportOf(node: JsonObject, id: string): Omit<AuthScheme, 'id'> {
  const type = asText(node.type) ?? 'unknown';
  const scheme = (type === 'http' ? asText(node.scheme) : type)?.toLowerCase() ?? 'bearer';
  if (scheme === 'basic') return { ...HEADER, kind: 'basic', type: 'basic', prefix: 'Basic' };
  if (['apiKey', 'httpApiKey'].includes(type) && node.name !== undefined) {
    const place = node.in === 'query' || node.in === 'cookie' ? node.in : 'header';
    return { kind: 'key', type: 'apiKey', in: place, name: String(node.name) };
  }
  if (['bearer', 'oauth2', 'openidconnect'].includes(scheme)) {
    const format = asText(node.bearerFormat);
    const label = type === 'http' ? `bearer${format ? `<${format}>` : ''}` : type;
    return { ...HEADER, kind: 'bearer', type: label, prefix: 'Bearer' };
  }
  if (type !== 'http') return { kind: 'other', type, in: 'header', name: id };
  return { ...HEADER, kind: 'bearer', type: scheme, prefix: asText(node.scheme) };
}

export function readScheme(id: string, node: JsonObject, scopes?: unknown): AuthScheme {
  return {
    id,
    ...transportOf(node, id),
    description: asText(node.description),
    scopes: nonEmpty(asTexts(scopes)),
    prefill: asText(node['x-default']),
  };
}

/**
 * Reads security requirements as a list of alternatives, each with the schemes that it needs
 * together. An empty alternative means that auth is optional, and is moved to the end.
 */
export function readSecurity(spec: Spec, requirements: unknown): AuthScheme[][] {
  const { components, securityDefinitions } = spec.root;
  const defined = spec.resolve(spec.resolve(components)?.securitySchemes ?? securityDefinitions);
  const alternatives = asArray(requirements).map((requirement) =>
    Object.entries(asObject(requirement)).flatMap(([id, scopes]) => {
      const node = spec.resolve(own(defined, id));
      if (node) return [readScheme(id, node, scopes)];
      spec.warn(asObject(requirement), id, {
        message: `the security scheme "${id}" is not defined.`,
        fix: didYouMean(id, Object.keys(defined ?? {}), 'Add it to components.securitySchemes.'),
      });
      return [];
    }),
  );
  const real = alternatives.filter((schemes) => schemes.length > 0);
  return real.length > 0 && real.length < alternatives.length ? [...real, []] : real;
}

/** The auth that docs.json, front matter or an `OpenApi*` tag asks for. */
export function configuredSecurity(
  auth: { method?: string; name?: string; default?: string } = {},
): AuthScheme[][] {
  const { method, name } = auth;
  if (method !== 'bearer' && method !== 'basic' && method !== 'key') return [];
  const node =
    method === 'key'
      ? { type: 'apiKey', name: name ?? 'x-api-key' }
      : { type: 'http', scheme: method };
  const scheme = readScheme(method, { ...node, 'x-default': auth.default });
  return [[method === 'bearer' && name ? { ...scheme, name } : scheme]];
}
