import { generatedSamples } from '../twoslash-samples.js';

const PAGES_IN_A_FOLDER = 25;

function prose(seed) {
  return `Step ${seed} explains how a **request** moves through the \`queue\`, what happens when it fails, and which of the ${seed + 3} settings decide how often it is tried again.`;
}

/** Fifteen lines of TSX that differ for each seed, so that caching a block gains nothing. */
function component(seed) {
  return `import { useState } from 'react';

interface Props${seed} {
  label: string;
  limit?: number;
}

export function Counter${seed}({ label, limit = ${seed} }: Props${seed}) {
  const [count${seed}, setCount] = useState<number>(${seed % 7});
  const next = () => setCount((value) => Math.min(value + ${seed + 1}, limit));
  return (
    <button className="counter-${seed}" onClick={next} disabled={count${seed} >= limit}>
      {label}: {count${seed}.toLocaleString('en')}
    </button>);
}`;
}

function pagesOf(count, sectionsOf) {
  return Object.fromEntries(
    Array.from({ length: count }, (_, index) => {
      const sections = sectionsOf(index).map(
        (fence, at) => `## Part ${at + 1}\n\n${prose(index + at)}\n\n${fence}`,
      );
      const file = `part${Math.floor(index / PAGES_IN_A_FOLDER)}/page${index}.mdx`;
      return [file, `---\ntitle: Page ${index}\n---\n\n${sections.join('\n\n')}\n`];
    }),
  );
}

/** Pages of `sections` sections, the first `fences` of which have a block of code. */
export function plainPages(count, { sections, fences }) {
  return pagesOf(count, (page) =>
    Array.from({ length: sections }, (_, at) =>
      at < fences ? `\`\`\`tsx\n${component(page * fences + at)}\n\`\`\`` : '',
    ),
  );
}

/** As many pages and Twoslash samples as the TypeScript handbook has. */
export function twoslashPages(count = 45, each = 18) {
  const fences = generatedSamples(count * each).map(
    ({ lang, code }) => `\`\`\`${lang} twoslash\n${code}\n\`\`\``,
  );
  return pagesOf(count, (page) => fences.slice(page * each, (page + 1) * each));
}
