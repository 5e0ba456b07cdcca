import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { filesOf } from './serve';

const scratch = mkdtempSync(join(tmpdir(), 'centralpath-'));
const folder = join(scratch, 'page');
const files = filesOf(folder);
const server = createServer((asked, response) => {
  // As in a rebuild, this file goes after it was found and before it is opened.
  if (asked.url === '/fleeting.js') response.once('pipe', (file) => rmSync(file.path));
  files(asked, response);
});

beforeAll(async () => {
  mkdirSync(folder);
  writeFileSync(join(folder, 'index.html'), 'the whole page');
  writeFileSync(join(scratch, 'beside.txt'), 'not to be served');
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(() => {
  server.close();
  rmSync(scratch, { recursive: true });
});

async function ask(options) {
  const asking = request({ host: '127.0.0.1', port: server.address().port, agent: false, ...options }).end();
  const [response] = await once(asking, 'response');
  return [response.statusCode, await text(response)];
}

test.each([
  'bytes=5-2',
  'bytes=0-0',
  'bytes=-3',
  'bytes=99-',
  'bytes=0-99999999999999999999',
  'bytes=0-1,4-5',
  'lines=a-b',
])('Range: %s gets the whole file', async (range) =>
  expect(await ask({ headers: { range } })).toEqual([200, 'the whole page']),
);

test.each([
  '/%',
  '/%00',
  '/../beside.txt',
  '/%2e%2e/beside.txt',
  '/index.html/x',
  `/${'x'.repeat(5000)}`,
  '*',
])('a path that names no file of the page is not found (%#)', async (path) =>
  expect(await ask({ path })).toEqual([404, '']),
);

test('only reading is allowed', async () => {
  expect(await ask({ method: 'POST' })).toEqual([405, '']);
  expect(await ask({ method: 'HEAD' })).toEqual([200, '']);
});

test('a file that cannot be read ends its own request alone', async () => {
  writeFileSync(join(folder, 'fleeting.js'), 'gone');
  await expect(ask({ path: '/fleeting.js' })).rejects.toThrow('socket hang up');
  expect(await ask({})).toEqual([200, 'the whole page']);
});
