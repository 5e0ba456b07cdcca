import fc from 'fast-check';
import { expect, test } from 'vitest';
import { column } from '../linalg/denseMatrix';
import { combine, distance, norm, plus, scaled } from '../linalg/vector';
import { problems, SEEDED, seeds, unitStep } from '../testing/problems';
import { derivative, jacobian, packResidual } from './jacobian';
import { packPoint } from './point';
import { residual } from './residual';

test('the Jacobian equals a central difference, which is exact because F is quadratic', () => {
  const property = fc.property(problems, seeds, (problem, seed) => {
    const s = scaled(unitStep(problem, seed), 5);
    const ds = unitStep(problem, seed + 1);
    const [ahead, behind] = [0.5, -0.5].map((h) => residual(problem, plus(s, h, ds), 0.3));
    const difference = plus(ahead, -1, behind);
    expect(distance(derivative(problem, s, ds), difference)).toBeLessThan(1e-13);
    const J = jacobian(problem, s);
    const columns = Array.from({ length: J.columns }, (_, j) => column(J, j));
    expect(
      distance(combine(columns, packPoint(problem, ds)), packResidual(problem, difference)),
    ).toBeLessThan(1e-13);
  });
  fc.assert(property, SEEDED);
});

test('packing keeps norms, and ZX − μI keeps all its entries', () => {
  const property = fc.property(problems, seeds, (problem, seed) => {
    const s = unitStep(problem, seed);
    const F = residual(problem, s, 1);
    expect(norm(packPoint(problem, s))).toBeCloseTo(1, 13);
    expect(norm(packResidual(problem, F)) / norm(F)).toBeCloseTo(1, 13);
    const squares = problem.shape.sizes.reduce((sum, size) => sum + (size < 0 ? -size : size * size), 0);
    expect(jacobian(problem, s).rows).toBe(problem.shape.dimension + problem.A.length + squares);
  });
  fc.assert(property, SEEDED);
});
