import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { galleryProblem } from '../gallery';
import { fixture } from '../testing/fixtures';
import { runOf, solveText } from '../testing/problems';
import { readAnything, readProblem, readStart } from '.';
import { originalParts } from './namedValues';
import { writeCsdpSolution } from './sdpa/point';

const rows = fixture('files/expected.tsv')
  .toString()
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));
const clean = fixture('files/clean.dat-s').toString();
const dense = fixture('files/dense.dat').toString();

function expectOutcome(input, expected, value) {
  if (expected === 'refusal') return expect(() => readProblem(input)).toThrow(value);
  const { status, objective, warnings } = solveText(input);
  if (expected === 'status') return expect(status).toBe(value);
  expect(status).toBe('optimal');
  expect(objective).toBeCloseTo(Number(value), 6);
  expect(warnings.length > 0).toBe(expected === 'warning');
}

test.each(rows)('%s gives %s %s', (file, expected, value) =>
  expectOutcome(fixture(`files/${file}`), expected, value),
);

const MIXTURES = {
  'CR line ends': (text) => text.replaceAll('\n', '\r'),
  'big-endian UTF-16 without a mark': (text) => Buffer.from(text, 'utf16le').swap16(),
  'gzip and CRLF': (text) => gzipSync(text.replaceAll('\n', '\r\n')),
  'no-break spaces and typeset minus signs': (text) => text.replaceAll(' ', '\u00a0').replaceAll('-', '−'),
};

describe.each(Object.entries(MIXTURES))('saved with %s,', (_name, save) => {
  test.each(rows.filter(([file]) => !/utf16|latin1/.test(file)))(
    '%s gives the same',
    (file, expected, value) => expectOutcome(save(fixture(`files/${file}`).toString()), expected, value),
  );
});

test.each([
  ['commas between all numbers', clean.replaceAll(' ', ',')],
  ['a title with no comment mark', `My problem\n${clean}`],
  ['a title that starts like a typed problem', `max cut example\n${clean}`],
  ['remarks after entries', clean.replace('0 1 1 1 -2', '0 1 1 1 -2 * the corner')],
  ['entries in braces', clean.replace(/^(\d \d \d \d \S+)$/gm, '{$1}')],
  ['dense with no braces', dense.replace(/[{},]/g, ' ')],
  ['dense, a number a line', dense.replace(/\{ \{ \{[^]*/, (body) => body.match(/[-\d.]+/g).join('\n'))],
])('reads %s', (_name, text) => expectOutcome(text, 'optimum', '-3.724745'));

test.each([
  [clean.replace('3 1\n', '3\n'), /line 4: the vector c should have 2 numbers, not 1/],
  [clean.replace('0.5', '0,5'), /line 6: .*decimal comma/],
  [clean.replace('0.5', 'NaN'), /line 6: “NaN” is not a finite number/],
  [clean.replace('0.5', '1e999'), /line 6: /],
  [clean.replace('0.5', '0.5x'), /line 6: /],
  [clean.replace('2 1 1 2 1', '3 1 1 2 1'), /line 13: matrix 3 is out of range/],
  ['2\n2\n2 -2\n3 1\n', /line 4: the file ends before/],
  [dense.replace('{0.5, -1}', '{0.25, -1}'), /line 5: .*not symmetric/],
  [dense.slice(0, -12), /line \d+: .*ends in matrix 2/],
  ['501\n1\n2\n', /line 1: .*limit of 500/],
  ['1\n3\n150 150 -101\n', /line 3: the total order is 401/],
  ['1\n1\n151\n', /line 3: .*limit of 150/],
  ['', /empty/],
  ['Dear colleague,\nhere is my problem.', /line 1: .*no known kind of problem/],
  [`{/* " */ "C": ${'['.repeat(100_000)}`, /limit of 32/],
  ['# a comment\nVER\n2\n', /line 3: .*no OBJSENSE/],
  [Buffer.from('MATLAB 5.0 MAT-file\0\0'), /MAT-file is damaged/],
  [Buffer.alloc(20_000_001, 32), /limit of 20 MB/],
  [gzipSync(Buffer.alloc(30_000_000, 32)), /limit of 20 MB/],
  [
    '{"C": [[1, 0], [0, 1]],\n "A": [[[1, 2], [3, 1]]], "b": [1]}',
    /line 2, column 18: A\[0\]\[1\]\[0\] is 3 .* symmetric/,
  ],
  ['{"C": [[1]],\n"A": [[["1"]]], "b": [1]}', /line 2, .*A\[0\]\[0\]\[0\] should be a number/],
  ['{"C": [[1]],\n"A": [],\n"b": [1 2]}', /line 3, .*not valid JSON/],
  ['{"C": [[1]], "A": []}', /b is missing/],
  ['{"blocks": [1, 1], "C": [[1, 1], [1, 1]], "A": [], "b": []}', /outside the blocks/],
  ['{"blocks": [2000000], "C": [], "A": [], "b": []}', /limit of 150/],
  [`{"C": ${'['.repeat(100_000)}`, /depth of brackets .* limit of 32/],
])('refuses bad input %#, and says where and why', (input, message) =>
  expect(() => readProblem(input)).toThrow(message),
);

test('JSON from a chat, with a fence, a comment and a trailing comma, is read', () => {
  expect(
    solveText('```json\n// a " [ remark\n{"C": [[2]], "A": [[[1]]], "b": [3],}\n```\n').objective,
  ).toBeCloseTo(6, 7);
});

test('a problem with no constraints is solved, or proved unbounded', () => {
  expect(solveText('{"C": [[2, 1], [1, 2]], "A": [], "b": []}')).toMatchObject({
    status: 'optimal',
    objective: expect.closeTo(0, 7),
  });
  expect(solveText('0\n1\n2\n\n0 1 1 1 1\n').status).toBe('dual-infeasible');
});

test('a dropped constraint keeps its place in the solution', () => {
  const { run, point } = solveText(fixture('files/dependent.dat-s'));
  expect(originalParts(run, point).y).toEqual(
    Float64Array.of(...originalParts(run, point).y.subarray(0, 2), 0),
  );
});

test('sparse and dense starts give x = −y, then Z, then X, and a μ₀ that fits', () => {
  const disc = galleryProblem('disc');
  const expected = { start: 'point', y0: [-1], z0: [2, 1, 3], x0: [0.5, 0, 0.5], mu0: 1.25 };
  expect(readStart('{1}\n{ {2, 1}, {1, 3} }\n{ {0.5, 0}, {0, 0.5} }', disc)).toEqual(expected);
  expect(
    readAnything('1\n1 1 1 1 2\n1 1 1 2 1\n1 1 2 2 3\n2 1 1 1 .5\n2 1 2 2 .5\n', 'any name', disc),
  ).toEqual({ start: expected });
  expect(() => readAnything('1 2\n1 1 1 1 2\n', 'wrong.ini-s', disc)).toThrow(
    /line 1: the vector x should have 1 number,/,
  );
});

test('a run restarts from its own solution', () => {
  const { problem, run, point, objective } = solveText(fixture('files/dependent.dat-s'), { eps: 1e-3 });
  const start = readStart(writeCsdpSolution(problem, originalParts(run, point)), problem);
  const { verdict, iterates } = runOf(problem, { ...start, rule: 'long' });
  expect(-iterates[0].primalObjective).toBe(objective);
  expect(verdict.objective).toBeCloseTo(-3.724745, 6);
});

test.each(['1 =m\n2 =blocks\n{-1, 1}', '+1 = m\n+2 = blocks\n( -1, +1 ) = sizes'])(
  'an SDPA header whose labels have equals signs is not taken for a typed problem: %j',
  (header) => expectOutcome(`${header}\n{1}\n0 1 1 1 2\n1 1 1 1 1\n1 2 1 1 1\n`, 'value', 2),
);
