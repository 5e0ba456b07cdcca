import fc from 'fast-check';
import { expect, test } from 'vitest';
import { galleryProblem } from '../gallery';
import { fromUpperTriangle } from '../linalg/packing';
import { createShape } from '../linalg/shape';
import { toSparse } from '../linalg/sparse';
import { InputError } from '../sdp/inputError';
import { DEFAULT_SETTINGS } from '../solver/settings';
import { fixture } from '../testing/fixtures';
import { runOf, SEEDED } from '../testing/problems';
import { readProblem, readStart } from '.';
import { readEdgeList } from './edgeList';
import { gridOf, problemFromGrid } from './grid';
import { writeJson } from './json';
import { readLink, writeLink } from './link';
import { DEFAULT_SCENE, VIEWS } from './link/scene';
import { readMatrixText } from './matrixText';
import { writeCsv } from './report';
import { readSdpaPoint, writeCsdpSolution } from './sdpa/point';
import { writeSdpa } from './sdpa/problem';
import { escapeTex } from './tex';
import { writeDual } from './writtenOut';

const entries = fc.oneof(
  fc.constant(0),
  fc.integer({ min: -9, max: 9 }),
  fc.double({ min: -1e50, max: 1e50, noNaN: true }).map((value) => value + 0),
);
const list = (length) => fc.array(entries, { minLength: length, maxLength: length });
const names = fc.oneof(
  fc.string({ unit: 'grapheme' }),
  fc.constantFrom('<img src=x onerror=alert(1)>', '\\input{x}', '=1+1', '"\n1\n', '&v=2#'),
);

const problems = fc
  .tuple(fc.array(fc.constantFrom(1, 2, 3, 5, -1, -3), { minLength: 1, maxLength: 3 }), fc.nat(5))
  .chain(([sizes, m]) => {
    const shape = createShape(sizes);
    const matrix = list(shape.dimension).map((values) => fromUpperTriangle(shape, values));
    return fc.record({
      name: names,
      shape: fc.constant(shape),
      C: matrix,
      A: fc.array(matrix.map(toSparse), { minLength: m, maxLength: m }),
      b: list(m).map((values) => Float64Array.from(values)),
      origin: fc.constantFrom({ form: 'standard' }, { form: 'sdpa' }),
    });
  });

const data = ({ shape, C, A, b }) => ({ sizes: shape.sizes, C, A, b });
const check = (...parts) => fc.assert(fc.property(...parts), { ...SEEDED, numRuns: 200 });

test('SDPA written and read is exact', () =>
  check(
    problems,
    (problem) => void expect(data(readProblem(writeSdpa(problem)).problem)).toEqual(data(problem)),
  ));
test('JSON written and read is exact', () =>
  check(problems, (problem) => void expect(readProblem(writeJson(problem)).problem).toEqual(problem)));
test('the grid written and read is exact', () =>
  check(problems, (problem) => void expect(problemFromGrid(gridOf(problem), problem)).toEqual(problem)));

test('a solution written and read is exact', () => {
  check(problems, (problem) => {
    const point = { X: problem.C, y: problem.b, Z: problem.C.map((value) => value / 3 + 0) };
    expect(readSdpaPoint(writeCsdpSolution(problem, point), problem)).toEqual(point);
  });
});

test('a typed problem written and read is exact', () => {
  check(problems, (problem) => {
    // The text names variables as it meets them, and merges and drops scalar inequalities.
    fc.pre(
      problem.origin.form === 'standard' &&
        problem.b.every(Boolean) &&
        problem.shape.sizes.every((size) => size > 1),
    );
    expect(data(readProblem(writeDual(problem)).problem)).toEqual(data(problem));
  });
});

test('a link written and read is exact', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const settings = fc
    .record({
      tau: between(1e-12, 0.999999999999),
      mu0: between(1e-12, 1e12),
      eps: between(1e-16, 1),
      seed: fc.nat(1e9),
      direction: fc.constantFrom('gn', 'nt'),
    })
    .map((changes) => ({ ...DEFAULT_SETTINGS, ...changes }));
  const display = fc.record({
    title: names,
    note: names,
    view: fc.constantFrom(...VIEWS),
    k: fc.option(fc.nat()),
    layers: fc.subarray(['levels', 'branches']),
  });
  check(problems, settings, fc.array(settings, { maxLength: 4 }), display, (base, own, pins, shown) => {
    const scene = {
      ...DEFAULT_SCENE,
      ...shown,
      base,
      pins,
      b: Array.from(base.b),
      settings: { ...own, y0: Array.from(base.b) },
    };
    expect(readLink(new URL(`https://example.org/#${writeLink(scene)}`).href)).toEqual(scene);
  });
});

const NOISE = fc.constantFrom(
  '',
  '\n',
  ' ',
  '0',
  '9999999',
  '-',
  '.',
  ',',
  ';',
  '[',
  ']',
  '{',
  '}',
  '"',
  '*',
  'e',
  '1e999',
  '/',
  '(',
  '=',
  '&',
  '%',
  '\\',
  '\0',
  'x',
  'I',
  '<=',
);
const mutations = (text) =>
  fc
    .array(fc.tuple(fc.nat(text.length), fc.nat(3), NOISE), { minLength: 1, maxLength: 4 })
    .map((edits) =>
      edits.reduce((result, [at, cut, put]) => result.slice(0, at) + put + result.slice(at + cut), text),
    );

const [LOCATED, NAMED] = [/^line \d+|binary file|empty|cannot be read here/, /\w/];
const disc = galleryProblem('disc');

test.each([
  ['sparse SDPA', fixture('files/labels-tabs.dat-s'), readProblem, LOCATED],
  ['dense SDPA', fixture('files/dense.dat'), readProblem, LOCATED],
  ['JSON', fixture('v1/problem.json'), readProblem, LOCATED],
  ['a typed problem', fixture('v1/typed.txt'), readProblem, LOCATED],
  ['a start', '1\n1 1 1 1 2\n1 1 1 2 1\n2 1 2 2 .5\n', (text) => readStart(text, disc), LOCATED],
  ['an edge list', 'p edge 4 2\ne 1 2\ne 2 3 0.5\n', readEdgeList, LOCATED],
  ['a pasted matrix', '1\t2,5\n2,5\t3\n', readMatrixText, NAMED],
  ['a pasted array', 'array([[1, 2], [2, 3]])', readMatrixText, NAMED],
  ...JSON.parse(fixture('v1/links.json')).map(({ link }) => ['a link', link, readLink, NAMED]),
])('%s, mutated, gives a result or an error fit to show', (_name, sample, read, shape) => {
  const property = fc.property(mutations(sample.toString()), (text) => {
    try {
      expect(read(text)).toBeTruthy();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).toMatch(shape);
    }
  });
  fc.assert(property, { ...SEEDED, numRuns: 1500 });
});

test('names stay text in CSV and LaTeX', () => {
  const { problem } = readProblem('max x\nx <= 1');
  const hostile = {
    ...problem,
    origin: {
      ...problem.origin,
      variables: [{ name: '=cmd|"x",1', rows: 1, columns: 1, entries: [[0, 0, 1]] }],
    },
  };
  expect(writeCsv(hostile, runOf(hostile)).split('\n')[0]).toMatch(/,"'=cmd\|""x"",1"$/);
  expect(escapeTex('\\input{a}^^5c%\n$')).toBe(
    '\\textbackslash{}input\\{a\\}\\textasciicircum{}\\textasciicircum{}5c\\% \\$',
  );
});
