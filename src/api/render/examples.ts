import type { Code, RootContent } from 'mdast';
import { createElement } from '../../mdx/jsx.js';
import type { CodeSample, Endpoint } from '../../project/page-api.js';
import type { Content, Operation, Payload } from '../../shared/api-model.js';
import { contentText } from '../request/body.js';
import { bodyKindOf } from '../request/media-type.js';
import { findLanguage, type Language } from '../samples/languages.js';
import { sampleRequest } from '../samples/sample-request.js';
import type { ExampleSettings } from '../settings.js';

/** About how many characters of tab labels fit in the right column. More become a dropdown. */
const TAB_ROOM = 44;

const RE_TITLE = /^title="(.*)"$/;

function fence(language: string, title: string, value: string): Code {
  const safeTitle = title.replace(/\s+/g, ' ').replaceAll('"', '”').replaceAll('\\', '');
  return {
    type: 'code',
    lang: language,
    meta: `title="${safeTitle}"`,
    value: value.replace(/\s+$/, ''),
  };
}

export function exampleGroup(
  name: 'RequestExample' | 'ResponseExample',
  fences: Code[],
): RootContent[] {
  const width = fences.reduce(
    (sum, { meta }) => sum + 3 + (RE_TITLE.exec(meta ?? '')?.[1]?.length ?? 8),
    0,
  );
  return fences.length > 0
    ? [createElement(name, { dropdown: width > TAB_ROOM || undefined }, fences)]
    : [];
}

function writtenFence({ language, label, source }: CodeSample): Code {
  const known = findLanguage(language);
  const grammar = known?.grammar ?? /^[\w+#.-]+/.exec(language)?.[0].toLowerCase() ?? 'text';
  return fence(grammar, label ?? known?.label ?? language, source);
}

/**
 * The request samples of an endpoint. A sample in `x-codeSamples` replaces the generated one in the
 * same language. The languages in `skipped` get no sample of either kind.
 */
export function requestFences(
  { operation, codeSamples }: Endpoint,
  { languages, autogenerate }: ExampleSettings,
  siteUrl: string,
  skipped: (Language | undefined)[] = [],
): Code[] {
  const written = codeSamples.filter(({ language }) => {
    const known = findLanguage(language);
    return !known || !skipped.includes(known);
  });
  if (operation.kind !== 'http' || !autogenerate) return written.map(writtenFence);
  const covered = [...skipped, ...written.map(({ language }) => findLanguage(language))];
  const request = sampleRequest(operation, siteUrl);
  const generated = [...new Set(languages.map(findLanguage))].flatMap((language) =>
    language && !covered.includes(language)
      ? fence(language.grammar, language.label, language.write(request))
      : [],
  );
  return [...written.map(writtenFence), ...generated];
}

function grammarOf({ mediaType, value }: Content): string {
  if (bodyKindOf(mediaType, value?.kind) === 'json') return 'json';
  return /json|xml|yaml|html|csv/.exec(mediaType)?.[0] ?? 'text';
}

function payloadFences(label: string, { contents }: Payload): Code[] {
  // If the spec gives examples for any media type, only those types are shown. Otherwise one
  // generated example is enough.
  const given = contents.filter(({ examples }) => examples.some(({ isGenerated }) => !isGenerated));
  const shown =
    given.length > 0 ? given : contents.filter(({ examples }) => examples.length > 0).slice(0, 1);
  return shown.flatMap((content) =>
    content.examples.map(({ name, value }) => {
      const type = shown.length > 1 ? content.mediaType.replace(/^.*[/+]/, '') : undefined;
      const title = [label, type, content.examples.length > 1 && name].filter(Boolean).join(' · ');
      return fence(grammarOf(content), title, contentText(content, value).text);
    }),
  );
}

/**
 * The response examples of an HTTP operation. For other kinds of entry, the examples of a webhook's
 * body, of a channel's messages or of a schema.
 */
export function responseFences({ kind, body, responses, messages = [] }: Operation): Code[] {
  if (kind === 'http')
    return responses.flatMap((response) => payloadFences(response.status, response));
  return [
    ...(body ? payloadFences(kind === 'webhook' ? 'Payload' : 'Example', body) : []),
    ...[...new Map(messages.map((one) => [one.name, one])).values()].flatMap((one) =>
      payloadFences(one.name, one),
    ),
  ];
}
