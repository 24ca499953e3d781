import type { SourceLocation } from '../../diagnostics/diagnostic.js';
import { asObject, isObject, type JsonObject, own } from '../../shared/json.js';
import { convertMintNavigation, objectsIn } from './mint-navigation.js';
import { Origins } from './origins.js';

/**
 * For each docs.json key, the mint.json keys that it is built from. Other mint.json keys are copied
 * unchanged.
 */
const SOURCES: Record<string, string[]> = {
  navigation: ['navigation', 'tabs', 'anchors', 'versions', 'primaryTab', 'topAnchor'],
  navbar: ['topbarLinks', 'topbarCtaButton'],
  footer: ['footer', 'footerSocials'],
  appearance: ['modeToggle'],
  background: ['background', 'backgroundImage'],
  fonts: ['font'],
  styling: ['codeBlock', 'eyebrow'],
  seo: ['seo', 'metadata'],
  integrations: ['integrations', 'analytics'],
  api: ['api', 'openapi'],
  colors: ['colors'],
};

/** Removes undefined members, and any object that is left empty. */
function prune(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(prune);
  if (!isObject(value)) return value;
  const entries = Object.entries(value)
    .map(([key, member]) => [key, prune(member)] as const)
    .filter(([, member]) => member !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function convertNavbar({ topbarLinks, topbarCtaButton: button }: JsonObject): JsonObject {
  const links = objectsIn(topbarLinks).map(({ name, url, type }) => ({
    label: name,
    href: url,
    type: type === 'github' ? type : undefined,
  }));
  const primary = isObject(button)
    ? { type: button.type === 'github' ? 'github' : 'button', label: button.name, href: button.url }
    : undefined;
  return { links: links.length > 0 ? links : undefined, primary };
}

function convertFooter(mint: JsonObject): JsonObject {
  const footer = asObject(mint.footer);
  const socials = footer.socials ?? mint.footerSocials;
  const columns = objectsIn(footer.links).map(({ title, links }) => ({
    header: title,
    items: objectsIn(links).map(({ label, url }) => ({ label, href: url })),
  }));
  return {
    socials: Array.isArray(socials)
      ? Object.fromEntries(objectsIn(socials).map(({ type, url }) => [type, url]))
      : socials,
    links: columns.length > 0 ? columns : undefined,
  };
}

function convertFont(value: unknown): JsonObject | undefined {
  if (!isObject(value)) return undefined;
  const { url, headings, body, ...font } = value;
  return { ...font, source: url, heading: convertFont(headings), body: convertFont(body) };
}

function convertApi(mint: JsonObject): JsonObject {
  const { baseUrl, auth, playground, request, ...rest } = asObject(mint.api);
  const { mode, disableProxy } = asObject(playground);
  const { languages, showOptionalParams } = asObject(asObject(request).example);
  const displays: JsonObject = { show: 'interactive', hide: 'none' };
  return {
    ...rest,
    openapi: mint.openapi,
    mdx: { server: baseUrl, auth },
    playground: {
      display: displays[String(mode)] ?? mode,
      proxy: disableProxy ? false : undefined,
    },
    examples: { languages, defaults: showOptionalParams === false ? 'required' : undefined },
  };
}

function convertParts(mint: JsonObject): JsonObject {
  const { background: backgroundColor, ...colors } = asObject(mint.colors);
  const { default: mode, isHidden } = asObject(mint.modeToggle);
  const codeMode = asObject(mint.codeBlock).mode;
  return {
    colors,
    navigation: convertMintNavigation(mint),
    navbar: convertNavbar(mint),
    footer: convertFooter(mint),
    appearance: { default: mode, strict: isHidden },
    background: {
      color: backgroundColor,
      image: mint.backgroundImage,
      decoration: asObject(mint.background).style,
    },
    fonts: convertFont(mint.font),
    styling: {
      codeblocks: codeMode === 'auto' ? 'system' : codeMode,
      eyebrows: asObject(mint.eyebrow).display,
    },
    seo: {
      metatags: mint.metadata,
      indexing: asObject(mint.seo).indexHiddenPages ? 'all' : undefined,
    },
    integrations: { ...asObject(mint.analytics), ...asObject(mint.integrations) },
    api: convertApi(mint),
  };
}

/** The docs.json that means the same as a legacy mint.json. */
export function convertMintJson(mint: JsonObject, origins: Origins = new Origins()): JsonObject {
  const converted = Object.values(SOURCES).flat();
  const docs: JsonObject = {
    ...Object.fromEntries(Object.entries(mint).filter(([key]) => !converted.includes(key))),
    ...asObject(prune(convertParts(mint))),
    $schema: 'https://mintlify.com/docs.json',
  };
  for (const key of Object.keys(docs)) {
    const places = (own(SOURCES, key) ?? [key]).map((source) => origins.get(mint, source));
    origins.set(docs, key, places.find(Boolean));
  }
  inheritOrigins(docs.navigation, mint.navigation, origins);
  return docs;
}

function eachPageEntry(value: unknown, visit: (list: unknown[], index: number) => void): void {
  if (typeof value !== 'object' || value === null) return;
  for (const [index, member] of Object.values(value).entries()) {
    if (Array.isArray(value) && typeof member === 'string') visit(value, index);
    else eachPageEntry(member, visit);
  }
}

/**
 * Copies each page entry's position to the converted navigation, so that a warning about the entry
 * gives its line in mint.json.
 */
function inheritOrigins(converted: unknown, written: unknown, origins: Origins): void {
  const byEntry = new Map<unknown, SourceLocation | undefined>();
  eachPageEntry(written, (list, index) => byEntry.set(list[index], origins.get(list, index)));
  eachPageEntry(converted, (list, index) => origins.set(list, index, byEntry.get(list[index])));
}
