import { describe, expect, it } from 'vitest';
import { resolveOptions } from '../../../src/options/options.js';
import { loadFiles } from '../../support/load.js';

const load = (files) => loadFiles({ 'index.mdx': '', ...files });

describe('docs.json', () => {
  it('follows $refs from their own folder, with pointers and overriding keys', async () => {
    const { project } = await load({
      'docs.json': {
        navigation: { $ref: 'config/nav.json' },
        colors: { $ref: 'config/parts.json#/colors', dark: '#222' },
      },
      'config/nav.json': { pages: { $ref: './parts.json#/pages', ignored: true } },
      'config/parts.json': { pages: ['index'], colors: { primary: '#000', dark: '#111' } },
    });
    expect(project.config).toEqual({
      navigation: { pages: ['index'] },
      colors: { primary: '#000', dark: '#222' },
    });
    expect([...project.assets]).toEqual([]);
  });

  it('reports each bad value where it was written, and keeps the rest', async () => {
    const { project, diagnostics } = await load({
      'docs.json':
        '{\n"nmae": "x",\n"colors": {"primary": "green", "dark": "#111"},\n"navigation": {"$ref": "nav.json"}\n}',
      'nav.json':
        '{"versions": [{"version": 2, "pages": [\n[],\n"index",\n{"group": "G", "expandd": true, "pages": [\n"indx"]}]}]}',
    });
    expect(
      diagnostics.map(({ file, line, code, fix }) => `${file}:${line} ${code} ${fix}`),
    ).toEqual([
      'docs.json:2 unknown-key Did you mean "name"?',
      'docs.json:3 invalid-value Expected a colour such as #0d9373.',
      'nav.json:2 invalid-value Expected string, received array.',
      'nav.json:4 unknown-key Did you mean "expanded"?',
      'nav.json:5 missing-page Did you mean "index"?',
    ]);
    expect(project.config.colors).toEqual({ dark: '#111' });
    expect(project.config.navigation.versions[0].version).toBe('2');
  });

  it.each([
    [
      { 'docs.json': '{\n"name": "a"\n"theme": "b"}' },
      /docs\.json:3:1: This is not valid JSON: comma expected/,
    ],
    [{ 'docs.json': '[]' }, /does not hold an object/],
    [{ 'docs.json': { navigation: { $ref: 'no.json' } } }, /docs\.json:3:5: The \$ref "no\.json"/],
    [
      {
        'docs.json': { navigation: { $ref: 'a.json' } },
        'a.json': { $ref: 'b.json' },
        'b.json': { $ref: 'a.json' },
      },
      /a\.json → b\.json → a\.json/,
    ],
  ])('fails on %j', async (files, message) => {
    await expect(load(files)).rejects.toThrow(message);
  });
});

describe('mint.json', () => {
  it('becomes the docs.json that means the same', async () => {
    const { project, diagnostics } = await load({
      'api/a.mdx': '',
      'old.mdx': '',
      'mint.json': {
        name: 'Legacy',
        colors: { primary: '#123456', background: { dark: '#000000' } },
        topbarCtaButton: { name: 'Go', url: 'https://app.test' },
        topbarLinks: [{ name: 'Help', url: 'https://help.test' }],
        footerSocials: { x: 'https://x.test' },
        modeToggle: { default: 'dark', isHidden: true },
        versions: ['v2', 'v1'],
        tabs: [{ name: 'API', url: 'api', version: 'v2' }],
        anchors: [{ name: 'Blog', icon: 'book', url: 'https://blog.test', version: 'v1' }],
        navigation: [
          { group: 'Start', pages: ['index'] },
          { group: 'Calls', version: 'v2', pages: ['api/a'] },
          { group: 'Old', version: 'v1', pages: ['old'] },
        ],
      },
    });
    const start = { group: 'Start', pages: ['index'] };
    expect(project.config).toEqual({
      $schema: 'https://mintlify.com/docs.json',
      name: 'Legacy',
      colors: { primary: '#123456' },
      background: { color: { dark: '#000000' } },
      navbar: {
        links: [{ label: 'Help', href: 'https://help.test' }],
        primary: { type: 'button', label: 'Go', href: 'https://app.test' },
      },
      footer: { socials: { x: 'https://x.test' } },
      appearance: { default: 'dark', strict: true },
      navigation: {
        versions: [
          {
            version: 'v2',
            tabs: [
              { tab: 'Documentation', groups: [start] },
              { tab: 'API', groups: [{ group: 'Calls', pages: ['api/a'] }] },
            ],
          },
          {
            version: 'v1',
            anchors: [
              {
                anchor: 'Documentation',
                icon: 'book-open',
                groups: [start, { group: 'Old', pages: ['old'] }],
              },
              { anchor: 'Blog', icon: 'book', href: 'https://blog.test' },
            ],
          },
        ],
      },
    });
    expect(diagnostics).toEqual([]);
  });
});

describe('the preset’s options', () => {
  it('are refused together, each with a fix', () => {
    expect(() => resolveOptions({ stict: true, dialect: 'gitbook' }, '/site')).toThrow(
      /"dialect" has the invalid value "gitbook"[^]*no option "stict"[^]*Did you mean "strict"/,
    );
  });
});
