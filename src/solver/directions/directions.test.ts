import fc from 'fast-check';
import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { toRows } from '../../linalg/packing';
import { seededVector } from '../../linalg/random';
import { distance, dot, norm, plus } from '../../linalg/vector';
import { derivative } from '../../sdp/jacobian';
import { partsOf, pointOf } from '../../sdp/point';
import { infeasibility, residual, residualParts } from '../../sdp/residual';
import { definite, problems, runOf, SEEDED, seeds, unitStep } from '../../testing/problems';
import { Study } from '../study';
import { PRIMAL_DUAL_DIRECTIONS } from '.';
import { FACTORISERS } from './factorisers';

function stepOf(name, problem, s, mu, F = residual(problem, s, mu)) {
  return FACTORISERS[name]({ problem, linearSolver: new Study(problem).linearSolver, s, mu }, (solve) =>
    solve(F),
  );
}

function offPath(problem, seed) {
  return pointOf({
    X: definite(problem.shape, seed),
    y: seededVector(problem.A.length, seed),
    Z: definite(problem.shape, seed + 1),
  });
}

test('from a point on the path all four directions take the same step', () => {
  const property = fc.property(problems, fc.constantFrom(5, 0.3, 1e-3), (problem, mu) => {
    const s = new Study(problem).path.at(mu);
    const [gn, ...others] = PRIMAL_DUAL_DIRECTIONS.map((name) => stepOf(name, problem, s, mu / 3));
    for (const step of others) expect(distance(step, gn)).toBeLessThan(1e-8 * norm(gn));
  });
  fc.assert(property, SEEDED);
});

test('from a point on the path, the barrier’s dy is 1/τ times HKM’s', () => {
  const property = fc.property(
    problems,
    fc.constantFrom(5, 0.3, 1e-3),
    fc.constantFrom(0.9, 0.5, 0.1),
    (problem, mu, tau) => {
      const s = new Study(problem).path.at(mu);
      const [barrier, hkm] = ['barrier', 'hkm'].map(
        (name) => partsOf(problem, stepOf(name, problem, s, tau * mu)).y,
      );
      expect(norm(plus(hkm, -tau, barrier))).toBeLessThan(1e-8 * norm(hkm));
    },
  );
  fc.assert(property, SEEDED);
});

test.each(PRIMAL_DUAL_DIRECTIONS)(
  'on the path, %s answers any term in the complementarity rows as Newton’s method does',
  (name) => {
    const property = fc.property(problems, seeds, (problem, seed) => {
      const s = new Study(problem).path.at(0.3);
      // F′ times a step is a residual that this step removes exactly, whatever the symmetrisation.
      const wanted = unitStep(problem, seed);
      const F = derivative(problem, s, wanted);
      expect(norm(residualParts(problem, F).complementarity)).toBeGreaterThan(0);
      expect(norm(plus(wanted, 1, stepOf(name, problem, s, 0.3, F)))).toBeLessThan(1e-8);
    });
    fc.assert(property, SEEDED);
  },
);

const sym = (M) => M.clone().add(M.transpose()).div(2);

/** Denman and Beavers' iteration, which shares nothing with the product's eigenvalue route. */
function squareRoot(M) {
  let [Y, W] = [M, Matrix.eye(M.rows)];
  for (let i = 0; i < 25; i++) [Y, W] = [inverse(W).add(Y).div(2), inverse(Y).add(W).div(2)];
  return Y;
}

const EQUATIONS = {
  aho: ({ X, Z, dX, dZ, mu }) =>
    sym(Z.mmul(dX).add(dZ.mmul(X)).add(Z.mmul(X))).sub(Matrix.eye(X.rows).mul(mu)),
  hkm: ({ X, Z, dX, dZ, mu }) =>
    sym(X.mmul(dZ).mmul(inverse(Z)))
      .add(dX)
      .add(X)
      .sub(inverse(Z).mul(mu)),
  barrier: ({ X, Z, dX, dZ, mu }) =>
    inverse(Z).mmul(dZ).mmul(inverse(Z)).sub(inverse(Z)).mul(mu).add(dX).add(X),
  nt({ X, Z, dX, dZ, mu }) {
    const W = squareRoot(X.mmul(Z)).mmul(inverse(Z));
    return W.mmul(dZ).mmul(W).add(dX).add(X).sub(inverse(Z).mul(mu));
  },
};

test.each(Object.entries(EQUATIONS))('off the path %s satisfies its own equations', (name, equation) => {
  const property = fc.property(problems, seeds, (problem, seed) => {
    const s = offPath(problem, seed);
    const ds = stepOf(name, problem, s, 0.4);
    const [[X, Z], [dX, dZ]] = [s, ds].map((point) =>
      ['X', 'Z'].map((part) => new Matrix(toRows(problem.shape, partsOf(problem, point)[part]))),
    );
    expect(infeasibility(problem, residual(problem, plus(s, 1, ds), 0))).toBeLessThan(1e-9);
    expect(equation({ X, Z, dX, dZ, mu: 0.4 }).norm()).toBeLessThan(1e-9);
  });
  fc.assert(property, SEEDED);
});

test('off the path Gauss-Newton leaves a residual that no change of step can shorten', () => {
  const property = fc.property(problems, seeds, (problem, seed) => {
    const s = offPath(problem, seed);
    const left = plus(residual(problem, s, 0.4), 1, derivative(problem, s, stepOf('gn', problem, s, 0.4)));
    expect(Math.abs(dot(left, derivative(problem, s, unitStep(problem, seed))))).toBeLessThan(1e-9);
  });
  fc.assert(property, SEEDED);
});

test.each(['hkm', 'nt'])('%s ends at its first iterate outside the cone, and says why', (direction) => {
  const { verdict, iterates } = runOf('oval', { direction, tau: 0.01, mu0: 10 });
  expect(verdict.status).toBe('undefined-direction');
  expect(verdict.message).toContain('not inside the cone');
  expect(iterates.map(({ isOutside }) => isOutside)).toEqual([false, true]);
});

test.each(PRIMAL_DUAL_DIRECTIONS)('%s solves random-10 with long steps from either start', (direction) => {
  const expected = runOf('random-10').verdict.objective;
  for (const start of ['centre', 'identity']) {
    const { verdict, tally } = runOf('random-10', { direction, start, rule: 'long' });
    expect(verdict.status).toBe('optimal');
    expect(verdict.objective).toBeCloseTo(expected, 6);
    expect(tally.leftCone).toBe(false);
  }
});
