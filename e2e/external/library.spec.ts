import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, test } from '@playwright/test';
import { host } from '../staticHost';

const examples = [...readFileSync('docs/library.md', 'utf8').matchAll(/```js\n([^]*?)```/g)].map(
  (match) => match[1],
);
let project;
const env = { ...process.env, FORCE_COLOR: '0' };
const run = (command, ...args) => execFileSync(command, args, { cwd: project, encoding: 'utf8', env });
const tool = (name) => resolve(`node_modules/.bin/${name}`);

test.describe.configure({ mode: 'serial' });

test.beforeAll(() => {
  project = mkdtempSync(join(tmpdir(), 'centralpath-user-'));
  writeFileSync(join(project, 'package.json'), '{"type": "module"}');
  const tarball = run('npm', 'pack', '--silent', '--ignore-scripts', resolve('.')).trim().split('\n').at(-1);
  run('npm', 'install', '--no-audit', '--no-fund', '--offline', `./${tarball}`);
});

test.afterAll(() => rmSync(project, { recursive: true }));

test('each example of the manual prints what its comments say, from the packed package', () => {
  expect(examples.length).toBeGreaterThan(4);
  for (const example of examples) {
    writeFileSync(join(project, 'example.js'), example);
    const promised = [...example.matchAll(/console\.log.*\/\/ (.*)/g)]
      .map((match) => `${match[1]}\n`)
      .join('');
    expect(run(process.execPath, 'example.js')).toBe(promised);
  }
});

test('its types hold in strict TypeScript with neither the DOM’s nor Node’s, and catch a wrong option', () => {
  writeFileSync(
    join(project, 'typed.ts'),
    `import { InputError, iterates, solve, type StepRule } from 'centralpath';
    const rule: StepRule = ({ gap, towards }) => ({ mu: gap / 2, length: towards(gap / 2).longest });
    export const lower: number | null = (await solve('', { rule })).answer.lower;
    for await (const { X } of iterates('')) X[0][0].toFixed();
    export const line: number | undefined = new InputError('').place?.line;
    // @ts-expect-error
    await solve('', { direction: 'newton' });`,
  );
  expect(
    run(
      tool('tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      '--lib',
      'es2022',
      '--types',
      '',
      'typed.ts',
    ),
  ).toBe('');
});

test('it goes through a bundler, and solves in a worker a problem that the page has read', async ({
  page,
}) => {
  const files = {
    'index.html': '<script type="module" src="./main.js"></script>',
    'main.js': `import { readProblem } from 'centralpath';
      const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
      worker.onmessage = ({ data }) => (document.title = data.status + ' ' + data.objective.toFixed(6));
      worker.postMessage(readProblem('min t\\n[t 1; 1 3] >= 0'));`,
    'worker.js': `import { solve } from 'centralpath'; onmessage = async ({ data }) => postMessage(await solve(data));`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
  run(tool('vite'), 'build', '--base', './', '-l', 'error');
  const site = await host(join(project, 'dist'));
  await page.goto(site.url);
  await expect(page).toHaveTitle('optimal 0.333333');
  site.close();
});
