import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { GALLERY, galleryProblem } from '../gallery';
import { lambdaMin } from '../linalg/spectrum';
import { dotSparse, toDense, toSparse } from '../linalg/sparse';
import { distance, dot, norm, plus, scaled } from '../linalg/vector';
import { adjoint, constraintValues } from '../sdp/problem';
import { definite, problems, runOf, SEEDED, seeds } from '../testing/problems';
import { Study } from '../solver/study';

describe.each(['fixed', 'adaptive', 'long'])('the %s rule', (rule) => {
  test.each([
    ['disc', (3 - Math.sqrt(5)) / 2],
    ['theta-c5', -Math.sqrt(5)],
    ['maxcut-c5', -(25 + 5 * Math.sqrt(5)) / 8],
    ['polygon', 4.25],
    ['not-unique', 1],
    ['not-strict', 0],
  ])('reaches the closed-form optimum of %s, and prints only right digits', (name, optimum) => {
    const { verdict } = runOf(name, { rule });
    expect(verdict.status).toBe('optimal');
    expect(Math.abs(verdict.objective - optimum)).toBeLessThan(1e-7);
    const printed = /is (\S+)\.$/.exec(verdict.message)[1].replace('−', '-');
    expect(Math.abs(Number(printed) - optimum)).toBeLessThanOrEqual(
      10 ** -(printed.split('.')[1]?.length ?? 7),
    );
  });

  test.each(['infeasible', 'unbounded', 'duality-gap'])('never calls %s optimal', (name) => {
    const expected = {
      infeasible: /^primal-infeasible$/,
      unbounded: /^dual-infeasible$/,
      'duality-gap': /^duality-gap$/,
    }[name];
    for (const [start, reduce] of [
      ['centre', 'auto'],
      ['identity', 'none'],
    ]) {
      for (const direction of ['gn', 'aho', 'hkm']) {
        for (const [tau, mu0, eps] of [
          [0.5, 5, 1e-8],
          [0.001, 1000, 1e-2],
          [0.9, 0.001, 1e-2],
          [0.8, 1, 1e-4],
          [0.5, 1e-6, 1],
          [0.1, 1, 1e-14],
        ]) {
          expect(
            runOf(name, { rule, start, reduce, direction, tau, mu0, eps, maxIterations: 2000 }).verdict
              .status,
          ).toMatch(expected);
        }
      }
    }
  });
});

test.each(GALLERY.map(({ problem }) => problem.name))(
  '%s has finite figures at the ends of every slider',
  (name) => {
    for (const [tau, mu0, eps] of [
      [0.001, 1e3, 1e-14],
      [0.001, 1e-3, 1e-2],
      [0.99999999, 1e3, 1e-14],
      [0.99999999, 1e-3, 1e-14],
    ]) {
      const run = runOf(
        name,
        {
          tau,
          mu0,
          eps,
          maxIterations: name.startsWith('random-') ? 4 : 150,
          start: mu0 > 1 ? 'centre' : 'identity',
        },
        true,
      );
      const numbers = [...run.iterates, ...run.diagnostics.values(), run.theorem ?? {}].flatMap(
        Object.values,
      );
      expect(numbers.filter((value) => typeof value === 'number' && !Number.isFinite(value))).toEqual([]);
      expect(run.verdict.message).not.toMatch(/NaN|undefined|∞/);
    }
  },
);

test('the certified run of disc halves the merit at every step, in a bounded trace', () => {
  const { verdict, tally, plan, iterates } = runOf('disc', { rule: 'certified', mu0: 1 });
  expect(verdict.status).toBe('optimal');
  expect(tally).toMatchObject({ steps: plan.predictedSteps, notHalved: 0, leftCone: false });
  expect(Math.abs(tally.steps / 179_800 - 1)).toBeLessThan(0.03);
  expect(iterates.length).toBeLessThan(1000);
  expect(iterates.at(-1).k).toBe(tally.steps);
});

test('a certified τ that rounds to 1 is explained, not run', () => {
  expect(runOf('not-unique', { rule: 'certified' }).verdict).toMatchObject({
    status: 'stalled',
    message: expect.stringContaining('no certified run'),
  });
});

test('the adaptive rule rejects what does not halve, and what leads nowhere, and retries with √τ', () => {
  const { verdict, rejected, iterates } = runOf('random-6', { rule: 'adaptive', tau: 0.001, mu0: 100 });
  expect(verdict.status).toBe('optimal');
  expect(iterates.slice(1).every(({ halved }) => halved)).toBe(true);
  for (const { merit, meritBefore, reason } of rejected)
    expect(reason).toMatch(merit > meritBefore / 2 ? 'did not halve' : 'no step from there');
  const last = rejected.findLast(({ k }) => k === rejected[0].k);
  const { mu, before } = iterates[last.k];
  expect(mu / before.mu).toBeCloseTo(Math.sqrt(last.mu / before.mu), 12);
});

test('an ε below rounding level stalls, and returns the best iterate', () => {
  const { verdict } = runOf('random-10', { eps: 1e-16 });
  expect(verdict.status).toBe('stalled');
  expect(verdict.message).toMatch(/rounding error.*‖F₀‖ = .*10⁻¹[³⁴]/);
});

test('the offset start is at its distance, in a direction that its seed decides', () => {
  const [first, again, other] = [1, 1, 2].map((seed) =>
    runOf('oval', { start: 'offset', offset: 0.25, seed }, true),
  );
  expect(first.diagnostics.get(0).distance).toBeCloseTo(0.25, 12);
  expect(again.iterates[0].point).toEqual(first.iterates[0].point);
  expect(distance(other.iterates[0].point, first.iterates[0].point)).toBeGreaterThan(0.1);
});

test('a path point does not depend on what was asked for before', () => {
  const [fresh, used] = [0, 1].map(() => new Study(galleryProblem('blocks')));
  for (const mu of [700, 1e-9, 0.31]) used.path.at(mu);
  expect(used.path.at(0.3)).toEqual(fresh.path.at(0.3));
});

test('feasible problems are solved at any scale', () => {
  const property = fc.property(problems, fc.constantFrom(1e-3, 1, 1e3), (problem, factor) => {
    const { verdict, iterates } = runOf({ ...problem, C: scaled(problem.C, factor) }, { rule: 'long' });
    expect(verdict.status).toBe('optimal');
    expect(Math.abs(iterates.at(-1).primalObjective - iterates.at(-1).dualObjective)).toBeLessThan(1e-6);
  });
  fc.assert(property, SEEDED);
});

test('a problem built to be primal infeasible gets a certificate that checks', () => {
  const property = fc.property(problems, seeds, (feasible, seed) => {
    const { shape } = feasible;
    const problem = {
      ...feasible,
      A: [...feasible.A, toSparse(definite(shape, seed))],
      b: Float64Array.of(...feasible.b, -1),
    };
    const { verdict, answer } = runOf(problem);
    const certificate = { y: answer.proof.certificate };
    expect(verdict.status).toBe('primal-infeasible');
    expect(dot(problem.b, certificate.y)).toBeCloseTo(1, 9);
    expect(lambdaMin(shape, scaled(adjoint(problem, certificate.y), -1))).toBeGreaterThan(-1e-10);
  });
  fc.assert(property, SEEDED);
});

test('a problem built to be dual infeasible gets a certificate that checks', () => {
  const property = fc.property(problems, seeds, (feasible, seed) => {
    const { shape } = feasible;
    const ray = definite(shape, seed);
    const across = (matrix, value) => plus(matrix, (value - dot(matrix, ray)) / dot(ray, ray), ray);
    const A = feasible.A.map((Ai) => toSparse(across(toDense(Ai, shape.length), 0)));
    const problem = {
      ...feasible,
      A,
      C: across(feasible.C, -1),
      b: Float64Array.from(A, (Ai) => dotSparse(Ai, definite(shape, seed + 1))),
    };
    const { verdict, answer } = runOf(problem);
    const certificate = { X: answer.proof.certificate };
    expect(verdict.status).toBe('dual-infeasible');
    expect(dot(problem.C, certificate.X)).toBeCloseTo(-1, 9);
    expect(norm(constraintValues(problem, certificate.X))).toBeLessThan(1e-10);
    expect(lambdaMin(shape, certificate.X)).toBeGreaterThan(-1e-10);
  });
  fc.assert(property, SEEDED);
});

test.each([
  ['oval', 'holds', 'holds', { X: 1, Z: 3 }],
  ['maxcut-c5', 'holds', 'holds', { X: 2, Z: 3 }],
  ['not-strict', 'fails', 'unknown', { X: 1, Z: 1 }],
  ['not-unique', 'holds', 'fails', { X: 2, Z: 1 }],
])('Assumption 1.1 is read correctly on %s', (name, strict, unique, ranks) => {
  expect(runOf(name, {}, true).assumption).toMatchObject({
    strict: { state: strict },
    unique: { state: unique },
    ranks,
  });
});
