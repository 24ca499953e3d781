import type { ValueKind } from '../../shared/api-model.js';

export type BodyKind = 'json' | 'form' | 'multipart' | 'text' | 'file';

export function isJsonType(mediaType: string): boolean {
  return /[/+]json\s*(;|$)/i.test(mediaType);
}

export function isTextType(mediaType: string): boolean {
  return /^text\/|json|[/+]xml|yaml|graphql|javascript|urlencoded|\/sql/i.test(mediaType);
}

export function bodyKindOf(mediaType: string, valueKind?: ValueKind): BodyKind {
  if (/^application\/x-www-form-urlencoded/i.test(mediaType)) return 'form';
  if (/^multipart\//i.test(mediaType)) return 'multipart';
  if (valueKind === 'file') return 'file';
  if (isJsonType(mediaType) || mediaType === '*/*') return 'json';
  return isTextType(mediaType) ? 'text' : 'file';
}
