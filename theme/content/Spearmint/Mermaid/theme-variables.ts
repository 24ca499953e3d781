/**
 * Derives Mermaid's colours from the site's tokens. Mermaid cannot parse `var()` or `color-mix()`,
 * so each token is painted on a canvas and read back as `rgb()`.
 */
export function themeVariablesAt(place: Element): Record<string, string> {
  const style = getComputedStyle(place);
  const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  if (!canvas) return {};

  const onBackground = (token: string, opacity = 1): string => {
    for (const [name, alpha] of [
      ['background', 1],
      [token, opacity],
    ] as const) {
      canvas.fillStyle = style.getPropertyValue(`--spearmint-${name}`);
      canvas.globalAlpha = alpha;
      canvas.fillRect(0, 0, 1, 1);
    }
    return `rgb(${canvas.getImageData(0, 0, 1, 1).data.slice(0, 3).join(', ')})`;
  };

  const fill = onBackground('accent', 0.09);
  const border = onBackground('accent', 0.55);
  const line = onBackground('text-muted');
  const text = onBackground('text-strong');
  const quietFill = onBackground('text-muted', 0.06);
  const quietBorder = onBackground('text-muted', 0.3);
  return {
    mainBkg: fill,
    nodeBorder: border,
    lineColor: line,
    arrowheadColor: line,
    clusterBkg: quietFill,
    clusterBorder: quietBorder,
    edgeLabelBackground: onBackground('background'),
    actorBkg: fill,
    actorBorder: border,
    actorLineColor: quietBorder,
    labelBoxBkgColor: quietFill,
    labelBoxBorderColor: quietBorder,
    noteBkgColor: quietFill,
    noteBorderColor: quietBorder,
    noteTextColor: text,
  };
}
