import type { Node } from '@takumi-rs/core';
import type { CardStyle } from './card-style.js';

export interface CardText {
  /** The group that the page is in. */
  eyebrow: string;
  title: string;
  description: string;
  direction: 'ltr' | 'rtl';
}

type Style = NonNullable<Node['style']>;

function textNode(text: string, lines: number, style: Style): Node[] {
  const clamp: Style = { lineClamp: lines, textOverflow: 'ellipsis', overflowWrap: 'anywhere' };
  return text ? [{ type: 'text', text, style: { display: 'block', ...clamp, ...style } }] : [];
}

function backdrop({ background, accent }: CardStyle): Node {
  const style: Style = { position: 'absolute', top: 0, left: 0, width: '100%', height: '100%' };
  if (background)
    return { type: 'image', src: background.src, style: { ...style, objectFit: 'cover' } };
  // The accent is a solid bar, because a gradient would make each PNG ten times as large.
  return { type: 'container', style: { ...style, height: 12, backgroundColor: accent } };
}

export function layOutCard(style: CardStyle, text: CardText): Node {
  const [strong, muted] = style.isDark ? ['#f3f5f7', '#b4bbc5'] : ['#111418', '#4b535e'];
  const brand: Node[] = style.logo
    ? [
        {
          type: 'image',
          src: style.logo.src,
          style: { height: 56, maxWidth: 480, objectFit: 'contain' },
        },
      ]
    : textNode(style.name, 1, { fontSize: 38, fontWeight: 600, color: strong });
  const isLong = text.title.length > 44;
  const words = [
    ...textNode(text.eyebrow, 1, { fontSize: 30, fontWeight: 600, color: style.accent }),
    ...textNode(text.title, isLong ? 3 : 2, {
      fontSize: isLong ? 56 : 72,
      fontWeight: 700,
      lineHeight: 1.18,
      color: strong,
    }),
    ...textNode(text.description, 2, { fontSize: 30, lineHeight: 1.4, color: muted }),
  ];
  return {
    type: 'container',
    style: {
      display: 'flex',
      flexDirection: 'column',
      justifyContent: 'space-between',
      width: '100%',
      height: '100%',
      padding: '72px 80px',
      backgroundColor: style.color,
      direction: text.direction,
    },
    children: [
      backdrop(style),
      { type: 'container', style: { display: 'flex', position: 'relative' }, children: brand },
      {
        type: 'container',
        style: { display: 'flex', flexDirection: 'column', gap: 16, position: 'relative' },
        children: words,
      },
    ],
  };
}
