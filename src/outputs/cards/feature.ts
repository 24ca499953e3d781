import type { Report } from '../../diagnostics/diagnostic.js';
import { messageOf } from '../../diagnostics/error.js';
import { oneLine } from '../../shared/escape.js';
import { directionOf, languageTag } from '../../shared/language-tags.js';
import type { SiteFeature } from '../../site/feature.js';
import { locateFrontMatter } from '../../site/locate-front-matter.js';
import type { Site, SitePage } from '../../site/site.js';
import { plainText } from '../markdown/syntax.js';
import type { CardText } from './card-layout.js';
import { type CardStyle, readCardStyle } from './card-style.js';
import { createCardDrawer } from './draw-card.js';
import { openFontLibrary, packageNameOf } from './fonts.js';
import { cardPath, drawsCards } from './paths.js';

/** Removes emoji from a text. No bundled font has them, so they would be drawn as empty boxes. */
function drawable(text: string): string {
  return oneLine(
    text.replace(/(?![©®™])[\p{Extended_Pictographic}\p{RI}\p{EMod}]|\uFE0F|\u200D/gu, ''),
  );
}

function textOf({ title, frontMatter, placement }: SitePage, language?: string): CardText {
  const section = placement?.trail.findLast(({ kind }) => kind === 'group' || kind === 'tab');
  return {
    eyebrow: drawable(section?.label ?? ''),
    title: drawable(frontMatter.seo?.title ?? title),
    description: drawable(plainText(frontMatter.seo?.description ?? frontMatter.description ?? '')),
    direction: language ? directionOf(language) : 'ltr',
  };
}

/**
 * Tests the logo and the background by drawing each on a blank card, and returns the style without
 * any that fails, so that a bad image does not break every card. Undefined if the renderer cannot
 * draw at all.
 */
async function withDrawableImages(
  style: CardStyle,
  site: Site,
  report: Report,
): Promise<CardStyle | undefined> {
  const blank: CardText = { eyebrow: '', title: '', description: '', direction: 'ltr' };
  const bare = { ...style, name: '', background: undefined, logo: undefined };
  const faultWith = (images: Partial<CardStyle>): Promise<string | undefined> =>
    createCardDrawer({ ...bare, ...images }, site.options.cacheDir)(blank, []).then(
      () => undefined,
      messageOf,
    );

  const rendererFault = await faultWith({});
  if (rendererFault) {
    report({
      ...site.project.locate(['thumbnails']),
      code: 'social-cards',
      message: `No social card can be drawn: ${rendererFault}`,
      fix: 'Reinstall without omitting optional dependencies (the renderer is one), or set the option "socialCards" to false.',
    });
    return undefined;
  }
  const checked = { ...style };
  for (const role of ['background', 'logo'] as const) {
    const fault = style[role] && (await faultWith({ [role]: style[role] }));
    if (!fault) continue;
    checked[role] = undefined;
    report({
      ...site.project.locate(role === 'logo' ? ['logo'] : ['thumbnails', role]),
      code: 'social-cards',
      message: `Cards are drawn without ${style[role]?.file}: ${fault}.`,
      fix: 'Save it again as a PNG, JPEG, WebP or SVG file.',
    });
  }
  return checked;
}

export const cardsFeature: SiteFeature = {
  async generate(site, output) {
    if (!drawsCards(site)) return;
    const { project, options } = site;
    const family = project.config.thumbnails?.fonts?.family;
    const library = openFontLibrary(options.siteDir, family);
    if (family !== undefined && !library.hasFamily) {
      output.report({
        ...project.locate(['thumbnails', 'fonts', 'family']),
        code: 'missing-font',
        message: `The font ${JSON.stringify(family)} is not installed, so cards are set in Inter.`,
        fix: `Add the package @fontsource/${packageNameOf(family)} to the site.`,
      });
    }
    const style = await withDrawableImages(
      readCardStyle(project, output.report),
      site,
      output.report,
    );
    if (!style) return;
    const draw = createCardDrawer(style, options.cacheDir);

    for (const page of site.pages.values()) {
      const path = cardPath(site, page)?.slice(1);
      if (!path || project.assets.has(path)) continue;
      const language = page.language && languageTag(page.language);
      const text = textOf(page, language);
      const shown = [style.logo ? '' : style.name, text.eyebrow, text.title, text.description, '…'];
      const { fonts, missing } = library.select(shown.join(' '), language);
      if (missing.length > 0) {
        output.report({
          ...locateFrontMatter(site, page, 'title'),
          code: 'missing-font',
          message: `No font draws "${missing.slice(0, 8).join('')}" on this page's social card.`,
          fix: 'Add the Noto font for this script to the site, such as @fontsource/noto-sans-tamil.',
        });
      }
      output.publish(path, () => draw(text, fonts));
    }
  },
};
