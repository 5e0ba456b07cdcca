import { diagonalOf } from '../../linalg/blockMatrix';
import { isProvedDefinite, powerOfTwo, scaleBothSides, sumError } from '../../linalg/provedDefinite';
import { createShape } from '../../linalg/shape';
import type { SparseMatrix } from '../../linalg/sparse';
import { addTo, dot, norm, plus, tabulate, type Vector, zeroVector } from '../../linalg/vector';
import { ConstraintSpan, gramOf } from '../../sdp/constraintSpan';
import { adjoint, constraintValues, dualSlack, type Problem } from '../../sdp/problem';
import { inverseOf, scaleProblem } from '../../sdp/scaling';

// Proofs that a side is strictly feasible, and the bounds on the optimum that follow. Every sum is charged with
// its worst rounding, that of the data included, so the proofs hold for the numbers as they were written.

function absoluteDot(a: Vector, b: Vector): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += Math.abs(a[i] * b[i]);
  return sum;
}

/** A lower bound on the optimum if C − 𝒜*(y) ≻ 0 is proved; otherwise null. */
export function provedLowerBound(problem: Problem, y: Vector): number | null {
  const { shape, A, b, C } = problem;
  const size = tabulate(C.length, (i) => Math.abs(C[i]));
  const terms = zeroVector(C.length);
  A.forEach(({ indices, values }, k) => {
    for (let at = 0; at < indices.length; at++) {
      size[indices[at]] += Math.abs(values[at] * y[k]);
      terms[indices[at]]++;
    }
  });
  const error = tabulate(C.length, (i) => sumError(terms[i]) * size[i]);
  if (!isProvedDefinite(shape, dualSlack(problem, y), error)) return null;
  return dot(b, y) - sumError(b.length) * absoluteDot(b, y);
}

/**
 * No X in floating point meets 𝒜(X) = b exactly. But some matrix within ‖b − 𝒜(X)‖/σ_min(𝒜) of it does, and that
 * one is definite if X is so by a larger margin. The result gives an upper bound on the optimum if this is proved
 * of an X, and otherwise null. Distances are in the units in which `typical` has a diagonal near 1.
 */
export function upperBoundProver(given: Problem, typical: Vector): (X: Vector) => number | null {
  const { shape } = given;
  const m = given.A.length;
  const rows = diagonalOf(shape, typical).map((entry) => powerOfTwo(Math.sqrt(entry)));
  const units = { rows, constraints: new Float64Array(m).fill(1), cost: 1, rhs: 1 };
  const constraints = Float64Array.from(scaleProblem(given, units).A, (Ai) =>
    powerOfTwo(1 / norm(Ai.values)),
  );
  const problem = scaleProblem(given, { ...units, constraints });
  const { A, b, C } = problem;
  const gram = gramOf(A, shape.length);
  const sigma = provedSigmaMin(problem, gram);
  if (sigma === null) return () => null;
  const span = new ConstraintSpan(A, shape.length, gram);
  let terms = 0;
  for (let i = 0; i < C.length; i++) if (C[i] !== 0) terms++;
  return (candidate) => {
    const X = scaleBothSides(shape, candidate, inverseOf(units).rows);
    const violation = (): Vector => plus(b, -1, constraintValues(problem, X));
    for (let pass = 0; pass < 2; pass++) addTo(X, 1, adjoint(problem, span.coefficientsFor(violation())));
    const worst = tabulate(m, (k) => worstViolation(A[k], X, b[k]));
    const reach = (1.01 * norm(worst)) / sigma;
    const error = zeroVector(shape.length);
    for (const index of shape.diagonal) error[index] = reach;
    if (!isProvedDefinite(shape, X, error)) return null;
    return dot(C, X) + sumError(terms) * absoluteDot(C, X) + 1.01 * norm(C) * reach;
  };
}

/** At least |⟨A,X⟩ − b|. The sum is compensated (Neumaier), so its error does not grow with the number of terms. */
export function worstViolation({ indices, values }: SparseMatrix, X: Vector, b: number): number {
  let [sum, lost, size] = [-b, 0, Math.abs(b)];
  for (let at = 0; at < indices.length; at++) {
    const term = values[at] * X[indices[at]];
    const next = sum + term;
    lost += Math.abs(sum) >= Math.abs(term) ? sum - next + term : term - next + sum;
    sum = next;
    size += Math.abs(term);
  }
  // Half an epsilon each for the datum, the product and the sum, and as much to spare.
  return Math.abs(sum + lost) + 2 * Number.EPSILON * size;
}

/** For Aᵢ with norms between 1/√2 and √2. */
function provedSigmaMin({ A }: Problem, gram: Vector): number | null {
  const m = A.length;
  if (m === 0) return 1;
  const shape = createShape([m]);
  const error = zeroVector(m * m);
  for (let i = 0; i < m; i++)
    for (let j = 0; j < m; j++)
      error[i * m + j] = 2 * sumError(Math.min(A[i].indices.length, A[j].indices.length));
  for (let sigma = 0.5; sigma > 1e-8; sigma /= 4) {
    for (let i = 0; i < m; i++) error[i * m + i] = 2 * sumError(A[i].indices.length) + sigma ** 2;
    if (isProvedDefinite(shape, gram, error)) return sigma;
  }
  return null;
}
