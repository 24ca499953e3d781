import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { RebuildGate } from '../../../src/docusaurus/site-mode/dev/rebuild-gate.js';
import { emptyFolder } from '../../support/files.js';

function setUp() {
  const routes = path.join(emptyFolder('rebuild-gate'), 'routes.js');
  fs.writeFileSync(routes, 'old');
  const events = [];
  const watching = {
    running: false,
    suspend: () => events.push('suspend'),
    resume: () => events.push(`resume with ${fs.readFileSync(routes, 'utf8')}`),
  };
  const gate = new RebuildGate(path.dirname(routes));
  gate.plugin.apply({ watching });
  return { gate, watching, routes, events };
}

it('holds the bundler until a slow reload has written its files', async () => {
  const { gate, routes, events } = setUp();
  await gate.holdDuring(async () => {
    events.push('reload');
    await sleep(200);
    gate.noteReload();
    fs.writeFileSync(routes, '');
    await sleep(200);
    fs.writeFileSync(routes, 'new');
  });
  expect(events).toEqual(['suspend', 'reload', 'resume with new']);
});

it('lets the bundler go on when the reload cannot start', async () => {
  const { gate, events } = setUp();
  const refuse = () => {
    throw new Error('read-only');
  };
  await expect(gate.holdDuring(refuse)).rejects.toThrow('read-only');
  expect(events).toEqual(['suspend', 'resume with old']);
});

it('is idle only once a running build has ended', async () => {
  const { gate, watching } = setUp();
  watching.running = true;
  setTimeout(() => (watching.running = false), 100);
  await gate.idle();
  expect(watching.running).toBe(false);
});
