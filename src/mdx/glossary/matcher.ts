import type { Term } from './terms.js';

/** A letter or digit of a script that puts spaces between its words. */
const WORD_CHARACTER =
  /(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}])[\p{L}\p{N}\p{M}_]/u;
const BEFORE = new RegExp(`(?:${WORD_CHARACTER.source}[-./]?|[/@])$`, 'u');
const AFTER = new RegExp(`^[-./]?${WORD_CHARACTER.source}`, 'u');

export interface Match {
  term: Term;
  start: number;
  end: number;
}

function fold(text: string): string {
  return text.toLowerCase().replace(/\s+/g, ' ').replaceAll('’', "'");
}

function toPattern(name: string): string {
  return fold(name)
    .replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&')
    .replaceAll(' ', '\\s+')
    .replaceAll("'", "['’]");
}

function standsAlone(text: string, start: number, end: number): boolean {
  const joinsBefore = BEFORE.test(text.slice(Math.max(0, start - 2), start));
  const joinsAfter = AFTER.test(text.slice(end, end + 2));
  return (
    !(joinsBefore && WORD_CHARACTER.test(text.charAt(start))) &&
    !(joinsAfter && WORD_CHARACTER.test(text.charAt(end - 1)))
  );
}

/** Makes a function that finds terms and aliases as whole words, the longest first. */
export function createMatcher(terms: Term[]): (text: string) => Match[] {
  const entries = [
    ...terms.flatMap((term) => term.aliases.map((name) => ({ name: name.trim(), term }))),
    ...terms.map((term) => ({ name: term.term, term })),
  ].filter(({ name }) => name);
  if (entries.length === 0) return () => [];
  const byName = new Map(entries.map((entry) => [fold(entry.name), entry]));
  const names = [...byName.keys()].sort((a, b) => b.length - a.length);
  const pattern = new RegExp(names.map(toPattern).join('|'), 'giu');

  function matchAt(text: string, start: number, longest: string): Match | undefined {
    // The longest match may end in the middle of a word, so shorter names are tried too.
    for (let end = start + longest.length; end > start; end--) {
      const written = text.slice(start, end);
      const entry = byName.get(fold(written));
      if (!entry || !standsAlone(text, start, end)) continue;
      // An acronym matches only in upper case, so the term "IT" does not link the word "it".
      const isAcronym = entry.name === entry.name.toUpperCase();
      if (!isAcronym || written === written.toUpperCase()) return { term: entry.term, start, end };
    }
    return undefined;
  }

  return (text) => {
    const matches: Match[] = [];
    for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
      const match = matchAt(text, found.index, found[0]);
      if (match) matches.push(match);
      pattern.lastIndex = match?.end ?? found.index + ([...found[0]][0]?.length ?? 1);
    }
    return matches;
  };
}
