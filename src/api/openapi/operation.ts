import type { CodeSample } from '../../project/page-api.js';
import type { Operation } from '../../shared/api-model.js';
import { asText, isObject, type JsonObject, nonEmpty } from '../../shared/json.js';
import { HTTP_METHODS, type Reading } from '../entry.js';
import type { Spec } from '../spec/spec.js';
import { readPayload } from './content.js';
import { readParameters } from './parameters.js';
import { readSecurity } from './security.js';
import { readServers } from './servers.js';
import { upgradeOperation } from './swagger.js';

export interface OperationNode {
  kind: 'http' | 'webhook';
  method: string;
  path: string;
  node: JsonObject;
  pathItem: JsonObject;
}

const PATH_ITEM_KEYS = /^(x-|summary$|description$|servers$|parameters$)/;

/** The operations of `paths`, `webhooks` or a callback. */
export function operationsIn(
  spec: Spec,
  map: unknown,
  kind: OperationNode['kind'],
): OperationNode[] {
  const pathItems = spec.entries(map).filter(([path]) => !path.startsWith('x-'));
  return pathItems.flatMap(([path, pathItem]) =>
    Object.entries(pathItem).flatMap(([key, value]) => {
      if (PATH_ITEM_KEYS.test(key)) return [];
      const method = key.toUpperCase();
      const node = spec.resolve(value);
      if (node && HTTP_METHODS.includes(method)) return [{ kind, method, path, node, pathItem }];
      // An object that does not resolve is a broken `$ref`, which `loadSpec` has already reported.
      if (node || !isObject(value)) {
        spec.warn(pathItem, key, {
          message: `"${key}" is not an operation.`,
          fix: 'Put an operation object under an HTTP method, such as `get`.',
        });
      }
      return [];
    }),
  );
}

function checkContainers(spec: Spec, node: JsonObject): void {
  for (const key of ['parameters', 'security', 'servers', 'tags', 'responses', 'requestBody']) {
    const value = node[key];
    const isMap = key === 'responses' || key === 'requestBody';
    if (value === undefined || (isMap ? isObject(value) : Array.isArray(value))) continue;
    spec.warn(node, key, {
      message: `"${key}" is ${JSON.stringify(value).slice(0, 60)}.`,
      fix: `Make it ${isMap ? 'an object' : 'a list'}.`,
    });
  }
}

export function readCodeSamples(spec: Spec, node: JsonObject): CodeSample[] {
  return spec.list(node['x-codeSamples'] ?? node['x-code-samples']).flatMap((sample) => {
    const source = asText(isObject(sample.source) ? spec.links.get(sample.source) : sample.source);
    const language = asText(sample.lang) ?? 'text';
    if (source !== undefined) return [{ language, label: asText(sample.label), source }];
    spec.warn(sample, undefined, {
      message: 'the code sample has no text.',
      fix: 'Put the code in `source`.',
    });
    return [];
  });
}

export function readOperation(
  reading: Reading,
  found: OperationNode,
  isCallback = false,
): Operation {
  const { spec } = reading;
  const { kind, method, path, pathItem } = found;
  checkContainers(spec, found.node);
  const declared = [...spec.list(pathItem.parameters), ...spec.list(found.node.parameters)];
  const isSwagger = spec.format === 'swagger';
  const node = isSwagger ? upgradeOperation(spec, found.node, declared) : found.node;
  const isCalled = kind === 'http';
  const servers = [node, pathItem, spec.root].map((holder) => readServers(spec, holder.servers));
  const body = spec.resolve(node.requestBody);
  // The API sends a webhook's body, so its read-only fields are part of it.
  const [sent, answered] = isCalled
    ? (['request', 'response'] as const)
    : (['both', 'both'] as const);
  const callbacks = (isCallback ? [] : spec.entries(node.callbacks)).flatMap(([name, map]) =>
    operationsIn(spec, map, 'webhook').map((one) => ({
      name,
      ...readOperation(reading, one, true),
    })),
  );
  return {
    kind,
    method,
    path,
    servers: (isCalled && servers.find((list) => list.length > 0)) || [],
    security: readSecurity(spec, node.security ?? (isCalled ? spec.root.security : undefined)),
    parameters: readParameters(
      reading,
      isSwagger ? spec.list(node.parameters) : declared,
      isCalled ? path : '',
    ),
    body: body && readPayload(reading, body, sent),
    responses: spec
      .entries(node.responses)
      .filter(([status]) => !status.startsWith('x-'))
      .map(([status, response]) => ({ status, ...readPayload(reading, response, answered) })),
    callbacks: nonEmpty(callbacks),
  };
}
