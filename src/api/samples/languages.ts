import type { HttpRequest } from '../request/build-request.js';
import { cSharp } from './c-sharp.js';
import { c } from './c.js';
import { curl } from './curl.js';
import { dart } from './dart.js';
import { go } from './go.js';
import { java, kotlin } from './java-and-kotlin.js';
import { javaScript } from './javascript.js';
import { php } from './php.js';
import { powerShell } from './powershell.js';
import { python } from './python.js';
import { ruby } from './ruby.js';
import { rust } from './rust.js';
import { swift } from './swift.js';

export interface Language {
  label: string;
  /** The language of its fence. */
  grammar: string;
  /** What it may be called besides its label. */
  aliases?: string[];
  write(request: HttpRequest): string;
}

const LANGUAGES: Language[] = [
  { label: 'cURL', grammar: 'bash', aliases: ['bash', 'sh', 'shell'], write: curl },
  { label: 'JavaScript', grammar: 'javascript', aliases: ['js'], write: javaScript },
  { label: 'TypeScript', grammar: 'typescript', aliases: ['ts'], write: javaScript },
  { label: 'Node.js', grammar: 'javascript', aliases: ['node', 'nodejs'], write: javaScript },
  { label: 'Python', grammar: 'python', aliases: ['py'], write: python },
  { label: 'Go', grammar: 'go', aliases: ['golang'], write: go },
  { label: 'PHP', grammar: 'php', write: php },
  { label: 'Ruby', grammar: 'ruby', aliases: ['rb'], write: ruby },
  { label: 'Java', grammar: 'java', write: java },
  { label: 'Kotlin', grammar: 'kotlin', aliases: ['kt'], write: kotlin },
  { label: 'C#', grammar: 'csharp', aliases: ['csharp', 'cs'], write: cSharp },
  { label: '.NET', grammar: 'csharp', aliases: ['dotnet', 'dot-net'], write: cSharp },
  { label: 'PowerShell', grammar: 'powershell', write: powerShell },
  { label: 'Swift', grammar: 'swift', write: swift },
  { label: 'Dart', grammar: 'dart', aliases: ['flutter'], write: dart },
  { label: 'Rust', grammar: 'rust', aliases: ['rs'], write: rust },
  { label: 'C', grammar: 'c', write: c },
  { label: 'C++', grammar: 'cpp', aliases: ['cpp'], write: c },
];

const BY_NAME = new Map(
  LANGUAGES.flatMap((language) =>
    [language.label.toLowerCase(), ...(language.aliases ?? [])].map(
      (name) => [name, language] as const,
    ),
  ),
);

export const LANGUAGE_NAMES = [...BY_NAME.keys()];

export function findLanguage(name: string): Language | undefined {
  return BY_NAME.get(name.toLowerCase());
}
