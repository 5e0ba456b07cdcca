import { describe, expect, test } from 'vitest';
import { solve } from '../analysis/solve';
import { readProblem } from '../formats';
import { readLink } from '../formats/link';
import { problemOf } from '../formats/link/scene';
import { GALLERY, galleryProblem } from '../gallery';
import { lambdaMin } from '../linalg/spectrum';
import { distance, norm, scaled } from '../linalg/vector';
import { ownVariables } from '../sdp/origin';
import { constraintValues, dualSlack } from '../sdp/problem';
import { DEFAULT_SETTINGS } from '../solver/settings';
import { fixture } from '../testing/fixtures';
import { runOf, solveText } from '../testing/problems';
import { Inquiry } from './inquiry';
import { ownAnswer } from './ownAnswer';

const ROWS = fixture('hard/expected.tsv')
  .toString()
  .trim()
  .split('\n')
  .slice(1)
  .map((line) => line.split('\t'));
const CLAIMS = /^(optimal|unattained|duality-gap|.*infeasible)$/;

const hard = (file) => readProblem(fixture(`hard/${file}`)).problem;
const isNear = (value, truth) => Math.abs(value - truth) <= 1e-5 * Math.max(1, Math.abs(truth));

describe.each(ROWS)('%s', (file, need, statuses, objective) => {
  const problem = hard(file);
  const inquiry = new Inquiry(problem);
  const run = (changes) => solve(inquiry, { ...DEFAULT_SETTINGS, rule: 'long', ...changes }, false);

  function expectNoFalseClaim({ verdict, answer }) {
    if (CLAIMS.test(verdict.status)) {
      expect(statuses.split('|'), verdict.message).toContain(verdict.status);
      if (objective)
        expect(verdict.objective, verdict.message).toSatisfy((value) => isNear(value, Number(objective)));
    }
    const { lower, upper, proved } = ownAnswer(problem, answer);
    if (proved && objective)
      expect([lower, upper]).toSatisfy((ends) => ends.every((end) => isNear(end, Number(objective))));
  }

  test(`meets its need, “${need}”, on default settings`, () => {
    const result = run({});
    expectNoFalseClaim(result);
    expect(result.iterates.length).toBeGreaterThan(1);
    if (need === 'status')
      expect(statuses.split('|'), result.verdict.message).toContain(result.verdict.status);
    if (need === 'value')
      expect(result.verdict.objective).toSatisfy((value) => isNear(value, Number(objective)));
  });

  test('gets no false claim from any start, rule, direction or reduction', () => {
    const directions = ['gn', 'aho', 'hkm', 'nt'];
    let count = 0;
    for (const reduce of ['auto', 'none', 'balance'])
      for (const start of ['centre', 'identity', 'offset'])
        for (const rule of ['fixed', 'adaptive', 'long']) {
          // Gauss-Newton on the largest ones would take most of a minute.
          const direction = problem.A.length > 12 ? directions[1 + (count++ % 3)] : directions[count++ % 4];
          expectNoFalseClaim(run({ reduce, start, rule, direction, maxIterations: 60 }));
        }
  });
});

test.each(['gap-typed.txt', 'gap-hidden-3.json'])('%s has both its values', (file) => {
  const problem = hard(file);
  const { verdict, answer } = runOf(problem);
  expect([verdict.objective, ownAnswer(problem, answer).other].toSorted()).toEqual([0, expect.closeTo(1, 9)]);
});

test.each([
  'pair.dat-s',
  'yalmip-maxcut.dat-s',
  'pairs-chsh.dat-s',
  'state-discrimination.txt',
  'lyapunov-feasibility.txt',
  'thin-interior.txt',
])('the solution of %s solves the problem as it was given, on both sides', (file) => {
  const problem = hard(file);
  const { X, y, Z } = runOf(problem, { rule: 'long' }).verdict.solution;
  expect(distance(constraintValues(problem, X), problem.b)).toBeLessThan(1e-7);
  expect(distance(dualSlack(problem, y), Z)).toBeLessThan(1e-9 * norm(Z));
  for (const matrix of [X, Z])
    expect(lambdaMin(problem.shape, matrix)).toBeGreaterThanOrEqual(-1e-9 * norm(matrix));
});

test('a pair of inequalities is not reported as an interior', () => {
  expect(runOf(hard('yalmip-maxcut.dat-s'), { rule: 'long' }, true).assumption.interior.state).toBe('fails');
});

test('an optimum is attained if any of many optima is, though the path ends at another', () => {
  const text = (centre) => `min t\n[t u-${centre}; u-${centre} x] >= 0\n0 <= u <= 3`;
  expect([1, 4].map((centre) => solveText(text(centre)).status)).toEqual(['optimal', 'unattained']);
});

test('variables that a face of the other side drops are put back as small as they can be', () => {
  const { problem, status, solution } = solveText('min t\n[t 1-u; 1-u x] >= 0');
  const { u, x } = Object.fromEntries(ownVariables(problem, solution));
  expect([status, u, x < 10]).toEqual(['optimal', expect.closeTo(1, 6), true]);
});

test('a face that only holds for √2, and not for its rounding, is the ground of no claim', () => {
  const root = Math.SQRT2;
  const { status, objective, message } = solveText(`max x\n[1 ${root} 0; ${root} 2 x; 0 x 1] >= 0`);
  expect([status, message]).toEqual(['ill-posed', expect.stringContaining('a problem within')]);
  expect(objective).toBeCloseTo(0, 6);
});

test('a face with long decimals in it is still checked exactly', () => {
  const [p, q] = [0.1234567, -0.7654321];
  const A = [
    [
      [1, p, q],
      [p, 0.01524155677489, -0.09449772114007],
      [q, -0.09449772114007, 0.58588629971041],
    ],
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
  ];
  const { run, status } = solveText(
    JSON.stringify({
      C: [
        [1, 0, 0],
        [0, 2, 0],
        [0, 0, 3],
      ],
      A,
      b: [0, 1],
    }),
  );
  expect([status, run.chain[0].kind, run.answer.value.isProved]).toEqual(['optimal', 'face', true]);
});

describe('signs are judged against the size of what they test', () => {
  test('a wrong root of a small problem is one, and the verdict gives the optimum', () => {
    const scene = readLink('#v=1&problem=oval&b=2e-5,2e-5&tau=0.02');
    const { status, message } = runOf(problemOf(scene), scene.settings).verdict;
    expect(status).toBe('outside-cone');
    // The oval's own b is (2, 2), and its optimum 0.8976856….
    expect(message).toMatch(/The optimum is 8\.976856\d*\s×\s10⁻⁶/);
  });

  test.each([1e-9, 1e-5, 1e5, 1e9])('oval with C and A times %d has the same optimum', (factor) => {
    const oval = galleryProblem('oval');
    const A = oval.A.map(({ indices, values }) => ({ indices, values: scaled(values, factor) }));
    const { status, objective } = runOf({ ...oval, A, C: scaled(oval.C, factor) }, { rule: 'long' }).verdict;
    expect([status, objective]).toEqual(['optimal', expect.closeTo(runOf(oval).verdict.objective, 6)]);
  });
});

test.each(GALLERY.filter(({ group }) => group !== 'broken').map(({ problem }) => [problem.name, problem]))(
  'the bounds on %s are proved, narrow, and hold the end of a Gauss-Newton run to rounding',
  (_name, problem) => {
    const { verdict, answer } = runOf(problem, { rule: 'long', eps: 1e-12 });
    const { lower, upper, proved } = ownAnswer(problem, answer);
    const size = Math.max(1, Math.abs(lower));
    expect([proved, upper - lower < 1e-8 * size]).toEqual([true, true]);
    expect(verdict.objective).toSatisfy(
      (value) => value > lower - 1e-11 * size && value < upper + 1e-11 * size,
    );
  },
);

test.each([
  ['disc', (3 - Math.sqrt(5)) / 2],
  ['theta-c5', -Math.sqrt(5)],
  ['maxcut-c5', -(25 + 5 * Math.sqrt(5)) / 8],
  ['polygon', 4.25],
  ['not-unique', 1],
  ['not-strict', 0],
])('the bounds on %s hold its closed form', (name, optimum) => {
  const { lower, upper, proved } = ownAnswer(galleryProblem(name), runOf(name).answer);
  expect([proved, lower <= optimum, optimum <= upper]).toEqual([true, true, true]);
});

test('a search that passes its limit gives up, says so, and still runs', () => {
  const inquiry = new Inquiry(hard('moments-order-5.txt'), 'auto', 1e5);
  const { verdict, iterates } = solve(inquiry, { ...DEFAULT_SETTINGS, rule: 'long' }, false);
  expect([verdict.status, verdict.message]).toEqual([
    'no-interior',
    expect.stringContaining('limit on work'),
  ]);
  expect(iterates.length).toBeGreaterThan(1);
});
