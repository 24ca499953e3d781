import path from 'node:path';
import { readIgnoreFiles } from './list-files.js';
import type { ProjectFolder } from './project-folder.js';

const MEDIA =
  /\.(png|apng|jpe?g|gif|webp|avif|svg|ico|bmp|tiff?|mp4|webm|mov|m4v|ogv|mp3|wav|ogg|m4a|flac|aac|vtt|woff2?|ttf|otf|eot|lottie|riv|glb)$/i;
const DATA = /\.(json|ya?ml|css|js|pdf|txt|xml|csv|tsv|zip|webmanifest|ipynb|wasm)$/i;

const TOOL_FILES = [
  /^(docs|mint|package|package-lock|npm-shrinkwrap|composer|deno|biome|turbo|nx|lerna)\.json$/,
  /^(vercel|now|firebase|wrangler|renovate|cspell|typedoc|versions|_meta|_category_)\.json$/,
  /^(tsconfig|jsconfig)(\..+)?\.json$/,
  /^(pnpm-(lock|workspace)|(docker-)?compose(\..+)?|mkdocs|crowdin|lefthook|codecov)\.ya?ml$/,
  /^(amplify|buildspec|cloudbuild|render|serverless|taskfile|.*-pipelines)\.ya?ml$/,
  /[.-](config|conf|lock|test|spec\.config)\.(js|json|ya?ml)$/,
  /^(sidebars|gulpfile|gruntfile)\.js(on)?$/,
  /^(requirements.*|cmakelists)\.txt$/,
  /^(.*[._-])?(secrets?|credentials?|service[_-]?account|private[_-]?key)([._-].*)?\.(json|ya?ml|txt)$/,
];

const NODE_SCRIPT =
  /^#!|\brequire\(\s*['"]|\bmodule\.exports\b|\bprocess\.(argv|exit|cwd)\b|^\s*import\b.*['"](node:|(fs|path|child_process)['"/])/m;
const UNIVERSAL_SCRIPT = /\btypeof (module|exports|require|define)\b/;

function isToolFile(file: string, folder: ProjectFolder): boolean {
  const name = path.posix.basename(file).toLowerCase();
  if (TOOL_FILES.some((pattern) => pattern.test(name))) return true;
  if (!name.endsWith('.js')) return false;
  const source = folder.readText(file) ?? '';
  return NODE_SCRIPT.test(source) && !UNIVERSAL_SCRIPT.test(source);
}

/**
 * Selects the files that are published at their own paths. `configFiles` are docs.json and the
 * files that it pulls in with `$ref`.
 */
export function selectAssets(
  files: readonly string[],
  folder: ProjectFolder,
  { configFiles, gitIgnoresMedia }: { configFiles: readonly string[]; gitIgnoresMedia: boolean },
): Set<string> {
  const isGitIgnored = readIgnoreFiles(folder, ['.gitignore']);
  return new Set(
    files.filter((file) => {
      if (MEDIA.test(file)) return !(gitIgnoresMedia && isGitIgnored(file));
      const isWellKnown = file.startsWith('.well-known/') && !path.posix.extname(file);
      if (!DATA.test(file) && !isWellKnown && file !== 'CNAME') return false;
      return !configFiles.includes(file) && !isGitIgnored(file) && !isToolFile(file, folder);
    }),
  );
}
