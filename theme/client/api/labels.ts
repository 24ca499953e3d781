import { translate } from '@docusaurus/Translate';
import type { ParameterLocation } from '../../../src/shared/api-model.js';

/** The heading of each kind of parameter, in the order in which they are shown. */
export function parameterHeadings(): [ParameterLocation, string][] {
  return [
    ['path', translate({ id: 'spearmint.api.pathParameters', message: 'Path parameters' })],
    ['query', translate({ id: 'spearmint.api.queryParameters', message: 'Query parameters' })],
    ['header', translate({ id: 'spearmint.api.headers', message: 'Headers' })],
    ['cookie', translate({ id: 'spearmint.api.cookies', message: 'Cookies' })],
  ];
}

/** The colour token of a status, such as `404` or `2XX`. */
export function toneOfStatus(status: string | number): string {
  const tones = { 1: 'blue', 2: 'green', 3: 'blue', 4: 'orange', 5: 'red' };
  return (tones as Record<string, string>)[String(status).charAt(0)] ?? 'text-muted';
}
