import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { App, cli, expect, solveJson, test } from './app';

const FILE = 'fixtures/files/clean.dat-s';

test('solve prints a table and the verdict, with the exit status of its outcome', () => {
  expect(cli('solve', FILE)).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/merit[^]*optimal: Optimal after \d+ steps: the objective is −3.724744/),
  });
  expect(cli('solve', 'src/gallery/data/oval.json', '--tau', '0.01', '--mu0', '10')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('outside-cone'),
  });
  expect(cli('solve', 'fixtures/files/inconsistent.dat-s')).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('constraint 3 contradicts'),
  });
});

test('bad input gives status 2 and its cause on standard error', () => {
  for (const [args, cause] of [
    [['solve', 'fixtures/files/cut-short.dat-s', '--json'], 'cut-short.dat-s: line 15'],
    [['solve', 'missing.dat-s'], 'no such file'],
    [['solve', 'fixtures'], 'a folder'],
    [['solve', FILE, '--tau', '-1'], '--tau must be a number from'],
    [['solve', FILE, '--rule', 'quick'], '--rule must be one of'],
    [['solve', FILE, '--speed'], "Unknown option '--speed'"],
    [['solve', FILE, '--start-file', FILE], 'line'],
    [['solve', 'https://example.org/#v=2'], 'newer'],
    [['solve'], 'needs a file'],
    [['link', FILE, '--base', 'here'], '--base'],
    [['--port', 'x'], '--port must be'],
    [['slove'], 'not a command'],
  ]) {
    expect(cli(...args), args.join(' ')).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  }
});

test('--json has the documented fields, and the rule follows the flags', () => {
  const reference = JSON.parse(readFileSync('fixtures/runs/disc-tau0.5-mu1-centre.json', 'utf8'));
  const report = solveJson(
    'src/gallery/data/disc.json',
    '--tau',
    '1/2',
    '--mu0',
    '1',
    '--linear-solver',
    'dense',
  );
  expect(report).toMatchObject({ status: 'optimal', warnings: [], settings: reference.settings });
  expect(Object.keys(report.iterates[1])).toEqual(Object.keys(reference.iterates[1]));
  expect(Object.keys(report.theorem).toSorted()).toEqual(Object.keys(reference.theorem).toSorted());
  expect(report.solution.X[0][0] + report.solution.X[1][1]).toBeCloseTo(1, 12);

  const bare = solveJson(FILE, '--no-diagnostics', '--max-iterations', '2');
  expect(bare).toMatchObject({
    status: 'iteration-limit',
    steps: 2,
    theorem: null,
    settings: { rule: 'long' },
  });
  expect(Object.keys(bare.iterates[0]).filter((key) => /sigma|distance/.test(key))).toEqual([]);
});

test('a link gives the same run as its file, on the command line and in the served page', async ({
  page,
}) => {
  const server = spawn(process.execPath, ['dist/cli.js', '--port', '0']);
  try {
    const base = /http:\/\/127\.0\.0\.1:\d+\//.exec(String(await once(server.stdout, 'data')))[0];
    expect(cli('--port', new URL(base).port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('in use'),
    });
    const settings = ['--tau', '0.3', '--direction', 'aho'];
    const link = cli('link', FILE, ...settings, '--base', base).stdout.trim();
    const report = solveJson(FILE, ...settings);
    expect(solveJson(link)).toEqual(report);
    await page.goto(link);
    await expect(new App(page).verdict).toHaveText(report.message);
  } finally {
    server.kill();
  }
});

test('a long run says its count first, and Ctrl-C ends it with a verdict', async () => {
  test.skip(process.platform === 'win32', 'Windows has no signals');
  const solver = spawn(process.execPath, [
    'dist/cli.js',
    'solve',
    '#v=1&problem=oval&rule=certified',
    '--no-diagnostics',
  ]);
  let output = '';
  solver.stdout.on('data', (chunk) => (output += chunk));
  expect(String(await once(solver.stderr, 'data'))).toMatch(/needs about 33\d,\d{3},\d{3} steps/);
  solver.kill('SIGINT');
  expect((await once(solver, 'close'))[0]).toBe(1);
  expect(output).toContain('stopped: ');
});
