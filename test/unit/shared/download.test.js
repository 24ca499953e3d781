import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, it, onTestFinished } from 'vitest';
import { download } from '../../../src/shared/download.js';
import { listen } from '../../support/api-server.js';
import { openApi } from '../../support/api-specs.js';
import { emptyFolder, repository, writeFiles } from '../../support/files.js';

const LIMITS = { deadline: 30_000, maxBytes: 1_000_000 };

async function serve(handle) {
  const server = await listen(handle);
  onTestFinished(() => server.close());
  return server;
}

it('sends credentials on to the same host after a redirect, and not to another', async () => {
  const { port } = await serve(({ headers }, url) =>
    url === '/end'
      ? new Response(headers.get('authorization') ?? 'none')
      : Response.redirect(`http://${url.slice(1)}:${port}/end`),
  );
  const via = async (host) =>
    String(await download(`http://a:b@127.0.0.1:${port}/${host}`, LIMITS));
  expect(await via('127.0.0.1')).toBe(`Basic ${btoa('a:b')}`);
  expect(await via('localhost')).toBe('none');
});

it('refuses a body over the limit', async () => {
  const { origin } = await serve((_, url) => new Response(Buffer.alloc(Number(url.slice(1)))));
  expect(await download(`${origin}/1000000`, LIMITS)).toHaveLength(1_000_000);
  await expect(download(`${origin}/3000000`, LIMITS)).rejects.toThrow('it is larger than 1 MB');
});

it('gives up on a body that never ends', async () => {
  const { server, origin } = await serve();
  server.removeAllListeners('request').on('request', (_, response) => response.write('{'));
  await expect(download(origin, { ...LIMITS, deadline: 300 })).rejects.toThrow('it timed out');
});

it('gives up on a server that stays silent', async () => {
  const { origin } = await serve(() => new Promise(() => {}));
  await expect(download(origin, { maxBytes: 1, timeout: 300 })).rejects.toThrow(/timeout/i);
});

it('keeps the password and the token of a URL out of its errors', async () => {
  const { server, port } = await serve((_, url) =>
    Response.redirect(`http://127.0.0.1:${port}${url}`),
  );
  const failure = () =>
    download(`http://a:secret@127.0.0.1:${port}/?token=secret`, LIMITS).catch(
      ({ message }) => message,
    );
  const messages = [await failure()];
  server.removeAllListeners('request').on('request', ({ socket }) => socket.destroy());
  messages.push(await failure());
  expect(messages).toEqual([
    expect.stringContaining('redirect'),
    expect.stringContaining('hang up'),
  ]);
  expect(messages.join()).not.toContain('secret');
});

// The proxy settings are read once for a process, so this test starts the command.
it.each([
  ['through HTTP_PROXY', {}, ['proxy']],
  ['directly under NO_PROXY', { NO_PROXY: '127.0.0.1' }, ['origin']],
])('fetches a remote spec %s', async (_how, env, expected) => {
  const asked = [];
  const answerAs = async (name) => {
    const { server, origin } = await serve();
    server.removeAllListeners('request').on('request', (_, response) => {
      asked.push(name);
      response.end(JSON.stringify(openApi({ '/a': { get: { summary: 'A' } } })));
    });
    return origin;
  };
  const [proxy, origin] = [await answerAs('proxy'), await answerAs('origin')];
  const folder = emptyFolder('download-proxy');
  const tabs = [{ tab: 'API', openapi: `${origin}/api.json` }];
  writeFiles(folder, { 'docs.json': { name: 'Docs', navigation: { tabs } } });
  const command = [path.join(repository, 'lib/src/cli/main.js'), 'check', folder, '--strict'];
  const { stdout } = await promisify(execFile)(process.execPath, command, {
    env: { HTTP_PROXY: proxy, ...env },
  });
  expect(stdout).toContain('Checked 1 page');
  expect(asked).toEqual(expected);
});
