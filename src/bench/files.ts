import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { solve } from '../analysis/solve';
import { Inquiry } from '../answer/inquiry';
import { readProblem } from '../formats';
import { DEFAULT_SETTINGS } from '../solver/settings';
import type { Status } from '../solver/status';
import { finish } from '../solver/work';
import { figure, printTable, timeSideBySide, verdictOn } from './measure';
import { blasOfCsdp, csdp, scratch } from './otherSolvers';
import { builtRelease } from './release';

const FILES = ['control3', 'control4', 'theta1', 'mcp100', 'truss5'];
const SLOWER = { warm: 5, cold: 10 };
const FASTER = 4;

function pathOf(folders: string[], name: string): string {
  const path = folders.map((folder) => join(folder, `${name}.dat-s`)).find(existsSync);
  if (!path) throw new Error(`SDPLIB's ${name}.dat-s is not in ${folders.join(' or ')}.`);
  return path;
}

function node(...args: string[]): string {
  return spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: 1e9 }).stdout;
}

/** A whole process, which must end as it should for its time to count. */
function command(dist: string, path: string, status: string, ...options: string[]): void {
  const output = node(join(dist, 'cli.js'), 'solve', path, '--no-diagnostics', ...options);
  if (!output.includes(`\n${status}: `)) throw new Error(`${basename(path)} did not end ${status}.`);
}

function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

function* answerRows(folders: string[]): Generator<string[]> {
  writeFileSync(join(scratch, 'empty.dat-s'), '');
  // On an empty file CSDP starts, fails to read it, and ends: that is its start-up.
  const [csdpStart, nodeStart] = timeSideBySide([() => csdp('empty.dat-s'), () => node('-e', '')], 500);
  const all: number[][] = [];
  const row = (name: string, time: string, ratios: number[]): string[] => [
    name,
    time,
    ...ratios.map((ratio) => `${figure(ratio)}×`),
    verdictOn(Math.max(...ratios.slice(0, 2)) <= SLOWER.warm, `${SLOWER.warm}×`),
    verdictOn(Math.max(...ratios.slice(2)) <= SLOWER.cold, `${SLOWER.cold}×`),
  ];
  for (const name of [...FILES, 'theta2']) {
    const path = pathOf(folders, name);
    const inquiry = (): Inquiry => new Inquiry(readProblem(readFileSync(path)).problem);
    const byHkm = (): Status =>
      solve(inquiry(), { ...DEFAULT_SETTINGS, rule: 'mehrotra', direction: 'hkm' }, false).verdict.status;
    const status = byHkm();
    const [theirs, ...ours] = timeSideBySide([
      () => csdp(path),
      () => finish(inquiry().answer()),
      byHkm,
      () => command('dist', path, 'iteration-limit', '--start', 'identity', '--max-iterations', '0'),
      () => command('dist', path, status, '--rule', 'mehrotra', '--direction', 'hkm'),
    ]);
    all.push(ours.map((time, i) => (time - (i < 2 ? 0 : nodeStart)) / (theirs - csdpStart)));
    yield row(
      status === 'optimal' ? name : `${name} (HKM \`${status}\`)`,
      figure(theirs - csdpStart),
      all.at(-1)!,
    );
  }
  yield row(
    'Geometric mean',
    '',
    all[0].map((_, i) => geometricMean(all.map((ratios) => ratios[i]))),
  );
}

export function answersBesideCsdp(folders: string[]): Promise<void> {
  return printTable(
    `Times slower than CSDP, with ${basename(dirname(blasOfCsdp()))}`,
    [
      'File',
      'CSDP, ms',
      'Answer',
      'HKM solve',
      'Answer, cold',
      'HKM solve, cold',
      'Warm target',
      'Cold target',
    ],
    answerRows(folders),
  );
}

function timeOnce(work: () => unknown): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

function* releaseRows(folders: string[]): Generator<string[]> {
  const release = builtRelease();
  const all: number[][] = [];
  const cells = (gains: number[]): string[] => [
    ...gains.map((gain) => `${figure(gain)}×`),
    verdictOn(gains[0] >= FASTER, `${FASTER}×`),
  ];
  for (const name of FILES) {
    const [before, ...now] = [[release], ['dist'], ['dist', '--rule', 'long']].map(([dist, ...options]) =>
      timeOnce(() => command(dist, pathOf(folders, name), 'optimal', ...options)),
    );
    all.push(now.map((time) => before / time));
    yield [name, figure(before), figure(now[0]), ...cells(all.at(-1)!)];
  }
  yield ['Geometric mean', '', '', ...cells([0, 1].map((i) => geometricMean(all.map((gains) => gains[i]))))];
}

export function solvesBesideRelease(folders: string[]): Promise<void> {
  return printTable(
    'Gauss-Newton solves beside the first release',
    ['File', 'Release, s', 'Now, s', 'Faster', 'With `long`', 'Target'],
    releaseRows(folders),
  );
}

export function largeGaussNewton(folders: string[]): Promise<void> {
  const path = pathOf(folders, 'theta2');
  const peak = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';
  let output = '';
  const seconds = timeOnce(
    () => (output = node('--import', peak, 'dist/cli.js', 'solve', path, '--no-diagnostics')),
  );
  const [theirs] = timeSideBySide([() => csdp(path)], 500);
  const megabytes = Number(output.trim().split('\n').at(-1)) / 1024;
  return printTable(
    'theta2 by Gauss-Newton',
    ['Seconds', 'Slower than CSDP', 'Peak memory, MB', 'Target'],
    [
      [
        figure(seconds),
        `${figure((1000 * seconds) / theirs)}×`,
        figure(megabytes),
        verdictOn(output.includes('\noptimal: ') && megabytes < 1000, '`optimal` in 1 GB'),
      ],
    ],
  );
}
