import { beforeOpener, endsComment } from './comments.js';
import type { Line, LineProblem } from './lines.js';

const RE_LAST_NUMBER = /\((\d{1,3})\)!?([^(]*|\*\))$/;

function takeMarker(text: string): { text: string; number: number } | undefined {
  const match = RE_LAST_NUMBER.exec(text);
  const after = match?.[2] ?? '';
  if (!match || !endsComment(after)) return undefined;
  const before = text.slice(0, match.index);
  const code = beforeOpener(before);
  // A number attached to code, as in `retry(3)`, is a function call rather than a marker.
  if (code === undefined && /\S$/.test(before)) return undefined;
  return { text: code ?? before.trimEnd() + after, number: Number(match[1]) };
}

/** Turns each trailing `(1)` into a marker. A number with no matching note stays in the code. */
export function takeMarkers(lines: Line[], hasNote: (number: number) => boolean): LineProblem[] {
  const problems: LineProblem[] = [];
  for (const line of lines) {
    for (let found = takeMarker(line.text); found; found = takeMarker(line.text)) {
      if (!hasNote(found.number)) {
        problems.push({
          source: line.source,
          code: 'missing-code-note',
          message: `The marker (${found.number}) has no note.`,
          fix: `Follow the code block with a numbered list that has an item ${found.number}.`,
        });
        break;
      }
      line.text = found.text;
      line.markers.unshift(found.number);
    }
  }
  return problems;
}
