import { asText, asTexts, isObject } from '../../shared/json.js';
import { emptyOperation, type Entry, type Reading } from '../entry.js';
import { readContent } from './content.js';
import { operationsIn, readCodeSamples, readOperation } from './operation.js';

export function operationEntries(reading: Reading): Entry[] {
  const { spec } = reading;
  const { root } = spec;
  const tags = new Map(spec.list(root.tags).map((tag) => [asText(tag.name), tag]));
  if (root.paths !== undefined && !isObject(root.paths)) {
    spec.warn(root, 'paths', {
      message: '"paths" is not an object.',
      fix: 'Make it an object whose keys are paths, such as "/users".',
    });
  }
  return [
    ...operationsIn(spec, root.paths, 'http'),
    ...operationsIn(spec, root.webhooks ?? root['x-webhooks'], 'webhook'),
  ].map((found) => {
    const { kind, method, path, node, pathItem } = found;
    const [tag] = asTexts(node.tags);
    const tagNode = tags.get(tag ?? '');
    const isMarked = (key: string): boolean => (node[key] ?? pathItem[key]) === true;
    return {
      kind,
      method,
      key: path,
      node,
      title: asText(node.summary),
      description: asText(node.description ?? pathItem.description),
      tag,
      group: asText(tagNode?.['x-group'] ?? tagNode?.['x-displayName']) ?? tag,
      isHidden: isMarked('x-hidden'),
      isExcluded: isMarked('x-excluded'),
      read: () => ({
        operation: readOperation(reading, found),
        codeSamples: readCodeSamples(spec, node),
      }),
    };
  });
}

export function schemaEntries(reading: Reading): Entry[] {
  const { spec, schemas } = reading;
  const map = spec.resolve(spec.resolve(spec.root.components)?.schemas ?? spec.root.definitions);
  return Object.entries(map ?? {}).flatMap(([key, node]): Entry[] => {
    if (!isObject(node)) return [];
    const schema = schemas.merge(node);
    const read: Entry['read'] = () => {
      const content = readContent(reading, ['application/json', { schema: node }], 'both');
      // The page already shows the schema's description as its own, so the body leaves it out.
      const value = content.value && { ...content.value, description: undefined };
      const body = { contents: [{ ...content, value }] };
      return { operation: { ...emptyOperation('schema', '', key), body } };
    };
    const title = asText(schema.get('title'));
    const description = asText(schema.get('description'));
    return [{ kind: 'schema', method: '', key, node, title, description, read }];
  });
}
