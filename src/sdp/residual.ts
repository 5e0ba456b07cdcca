import { addIdentity, addProduct, congruence } from '../linalg/blockMatrix';
import { cholesky } from '../linalg/cholesky';
import { addTo, norm, scale, tabulate, type Vector } from '../linalg/vector';
import { partsOf, type Point, zeroPoint } from './point';
import { addAdjoint, addConstraintValues, type Problem } from './problem';

/** The three row groups of (1.6), laid end to end. */
export type Residual = Vector;

export interface ResidualParts {
  dual: Vector;
  primal: Vector;
  complementarity: Vector;
}

export function residualParts(problem: Problem, F: Residual): ResidualParts {
  const { X: dual, y: primal, Z: complementarity } = partsOf(problem, F);
  return { dual, primal, complementarity };
}

/** F_μ(s) of (1.6a). ZX − μI is not symmetrised. */
export function residual(problem: Problem, s: Point, mu: number): Residual {
  const { X, y, Z } = partsOf(problem, s);
  const F = zeroPoint(problem);
  const { dual, primal, complementarity } = residualParts(problem, F);
  addTo(addTo(addAdjoint(dual, 1, problem, y), 1, Z), -1, problem.C);
  addTo(addConstraintValues(primal, problem, X), -1, problem.b);
  addIdentity(problem.shape, addProduct(problem.shape, complementarity, Z, X), -mu);
  return F;
}

/** ‖F_μ(s)‖. */
export function merit(problem: Problem, s: Point, mu: number): number {
  return norm(residual(problem, s, mu));
}

/** The size of the dual and primal rows of F together. */
export function infeasibility(problem: Problem, F: Residual): number {
  return norm(F.subarray(0, F.length - problem.shape.length));
}

/** The merit below which rounding decides its value: F evaluated with no cancellation, times the precision. */
export function roundingLevel(problem: Problem, s: Point): number {
  const { X, y, Z } = partsOf(
    problem,
    tabulate(s.length, (i) => Math.abs(s[i])),
  );
  const bound = zeroPoint(problem);
  const { dual, primal, complementarity } = residualParts(problem, bound);
  problem.A.forEach(({ indices, values }, i) => {
    for (let k = 0; k < indices.length; k++) {
      dual[indices[k]] += Math.abs(values[k]) * y[i];
      primal[i] += Math.abs(values[k]) * X[indices[k]];
    }
  });
  addTo(dual, 1, Z);
  addProduct(problem.shape, complementarity, Z, X);
  return 2 * Number.EPSILON * norm(bound);
}

/** A symmetric matrix with the eigenvalues of ZX/μ − I; null unless X ≻ 0. */
export function centringError(problem: Problem, s: Point, mu: number): Vector | null {
  const { X, Z } = partsOf(problem, s);
  const L = cholesky(problem.shape, X);
  return L && addIdentity(problem.shape, scale(congruence(problem.shape, Z, L), 1 / mu), -1);
}
