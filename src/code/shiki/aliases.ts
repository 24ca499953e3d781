export const PLAIN = 'text';

/**
 * For each grammar, common language names that Shiki does not know. A language with no grammar of
 * its own is listed under a similar one.
 */
const NAMES = {
  [PLAIN]: 'text txt plain plaintext none raw output stdout ascii tree url uri abnf ebnf bnf',
  asm: 'assembly nasm x86asm',
  bat: 'dos',
  c: 'h',
  cpp: 'cc cxx hpp cuda cu arduino ino',
  csharp: 'dotnet .net',
  diff: 'patch udiff',
  docker: 'containerfile',
  dotenv: 'env .env',
  elixir: 'ex exs',
  go: 'golang',
  groovy: 'gradle jenkinsfile',
  handlebars: 'mustache gotmpl gotemplate go-template',
  hcl: 'rego',
  html: 'htm xhtml markup',
  http: 'https rest',
  ini: 'conf cfg config editorconfig gitconfig npmrc gitignore dockerignore ignore',
  javascript: 'node nodejs node.js',
  jinja: 'jinja2 j2 django nunjucks njk',
  json: 'geojson webmanifest',
  jsonl: 'ndjson',
  jsx: 'react',
  matlab: 'octave',
  'objective-c': 'objectivec obj-c',
  python: 'python3 py3 pycon ipython starlark bazel',
  shellscript: 'curl cli terminal commandline command shell-script ksh redis npm',
  shellsession: 'shell-session sh-session bash-session',
  solidity: 'sol',
  sql: 'mysql postgres postgresql psql pgsql sqlite tsql clickhouse',
  vb: 'vbnet vba',
  xml: 'svg plist xaml csproj rss',
  yaml: 'helm docker-compose',
};

export const ALIASES = new Map(
  Object.entries(NAMES).flatMap(([grammar, names]) =>
    names.split(' ').map((name) => [name, grammar] as const),
  ),
);
