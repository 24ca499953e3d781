import { expect, it } from 'vitest';
import { reportIdleThemeConfig } from '../../../src/docusaurus/site-mode/idle-theme-config.js';

function reported(themeConfig) {
  const found = [];
  reportIdleThemeConfig(themeConfig, 'docusaurus.config.js', (one) => found.push(one));
  return found.map(({ message }) => /"themeConfig\.(.*)"/.exec(message)[1]);
}

it('names each setting of the classic theme that has no effect', () => {
  const items = [{ position: 'right' }, { position: 'left' }];
  const navbar = { title: 'Acme', hideOnScroll: true, style: 'dark', items };
  expect(reported({ navbar, footer: { style: 'dark' } })).toEqual([
    'navbar.title',
    'navbar.hideOnScroll',
    'navbar.style',
    'navbar.items[1].position',
    'footer.style',
  ]);
});

it('says nothing of those that the theme follows', () => {
  const navbar = { logo: { src: 'a.svg' }, hideOnScroll: false, items: [{ position: 'right' }] };
  expect(reported({ navbar, footer: { copyright: 'Acme' } })).toEqual([]);
  expect(reported({})).toEqual([]);
});
