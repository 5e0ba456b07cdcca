import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { identity } from '../../linalg/blockMatrix';
import { seededVector } from '../../linalg/random';
import { spectralFunction } from '../../linalg/spectrum';
import { distance, norm, plus } from '../../linalg/vector';
import { pointOf, zeroPoint } from '../../sdp/point';
import { residual } from '../../sdp/residual';
import {
  definite,
  feasibleProblem,
  problems,
  SEEDED,
  seeds,
  symmetric,
  unitStep,
} from '../../testing/problems';
import { Study } from '../study';
import { denseSolver } from './dense';
import { flatSolver } from './flat';
import { structuredSolver } from './structured';

const from = (make) => (problem, seed) =>
  pointOf({
    X: make(problem.shape, seed),
    y: seededVector(problem.A.length, seed),
    Z: make(problem.shape, seed + 1),
  });

const POINTS = {
  'on the path': (problem, seed) => new Study(problem).path.at(10 ** -(seed % 9)),
  'near the path': (problem, seed) =>
    plus(new Study(problem).path.at(10 ** -(seed % 9)), 0.01, unitStep(problem, seed)),
  infeasible: from(definite),
  indefinite: from(symmetric),
  'with repeated eigenvalues': from((shape, seed) =>
    spectralFunction(shape, symmetric(shape, seed), (value) => (value > 0 ? 2 : 1)),
  ),
  'with X = Z = I': from((shape) => identity(shape)),
};

describe.each([
  ['structured', structuredSolver],
  ['flat', flatSolver],
])('the %s solver, with no fallback,', (_name, create) => {
  test.each(Object.entries(POINTS))('gives the dense step and singular values %s', (_kind, pointFor) => {
    const property = fc.property(problems, seeds, (problem, seed) => {
      const s = pointFor(problem, seed);
      const F = residual(problem, s, 0.5 * 10 ** -(seed % 9));
      const [ours, reference] = [create(problem), denseSolver(problem)];
      const expected = reference.factor(s, (solve) => solve(F));
      expect(
        distance(
          ours.factor(s, (solve) => solve(F)),
          expected,
        ),
      ).toBeLessThanOrEqual(1e-8 * norm(expected));
      const [range, exact] = [ours.singularRange(s), reference.singularRange(s)];
      expect(Math.abs(range.min / exact.min - 1)).toBeLessThan(1e-6);
      expect(Math.abs(range.max / exact.max - 1)).toBeLessThan(1e-6);
    });
    fc.assert(property, SEEDED);
  });
});

test.each([denseSolver, flatSolver])('%o gives no step from a singular Jacobian, or from NaN', (create) => {
  const problem = feasibleProblem([3], 2, 1);
  const origin = zeroPoint(problem);
  expect(create(problem).factor(origin, (solve) => solve(residual(problem, origin, 1)))).toBeNull();
  expect(create(problem).singularRange(origin.fill(NaN))).toBeNull();
});
