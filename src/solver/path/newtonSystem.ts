import { multiply, symmetrise, transposed } from '../../linalg/blockMatrix';
import { cholesky } from '../../linalg/cholesky';
import { column, scratchMatrix } from '../../linalg/denseMatrix';
import { Householder } from '../../linalg/householder';
import { withScratch } from '../../linalg/scratch';
import { SemidefiniteSystem } from '../../linalg/semidefiniteSystem';
import { sparseSandwich } from '../../linalg/sparseSandwich';
import { addTo, copyOf, plus, scale, type Vector, zeroVector } from '../../linalg/vector';
import type { PointParts } from '../../sdp/point';
import { addAdjoint, adjoint, constraintValues, type Problem } from '../../sdp/problem';
import { schurComplement } from '../directions/schur';

/** Solves dX + sym(X dZ Z⁻¹) = centring together with both feasibility equations. */
export type NewtonSolver = (centring: Vector) => PointParts;

/** The change of y, and of X with it, that adds the given values to 𝒜(X). */
type Corrector = (values: Vector) => Pick<PointParts, 'X' | 'y'>;

/** With a pivot below this share, the Schur complement has lost too many digits to keep X feasible. */
const ILL_CONDITIONED = 1e-9;
/** The most operations to spend on a QR factorisation in its place. */
const AFFORDABLE = 2e8;

/** Factors the HKM system at s once, for as many solves as `use` wants. `whitener` is that of Z. */
export function withNewtonSystem<Result>(
  problem: Problem,
  s: PointParts,
  whitener: Vector,
  use: (solve: NewtonSolver, inverse: Vector) => Result,
): Result {
  const { shape, A, b, C } = problem;
  const inverse = symmetrise(shape, multiply(shape, whitener, transposed(shape, whitener)));
  const couple = (dZ: Vector): Vector =>
    symmetrise(shape, multiply(shape, multiply(shape, s.X, dZ), inverse));
  const dual = addAdjoint(plus(s.Z, -1, C), 1, problem, s.y);
  const coupled = couple(dual);
  return withScratch(() => {
    const schur = new SemidefiniteSystem(
      schurComplement(problem, { couple, factors: [s.X, inverse] }).data,
      A.length,
    );
    const isWorthQr = schur.smallestPivot < ILL_CONDITIONED && 2 * shape.length * A.length ** 2 < AFFORDABLE;
    const correct: Corrector =
      (isWorthQr && orthogonalCorrector(problem, s.X, whitener)) ||
      ((values) => {
        const y = schur.solve(values);
        return { y, X: couple(adjoint(problem, y)) };
      });
    return use((centring) => {
      const X = plus(centring, 1, coupled);
      const y = zeroVector(A.length);
      // The second pass is iterative refinement of the primal equation.
      for (let pass = 0; pass < 2; pass++) {
        const correction = correct(plus(b, -1, constraintValues(problem, plus(s.X, 1, X))));
        addTo(y, 1, correction.y);
        addTo(X, 1, correction.X);
      }
      return { X, y, Z: scale(addTo(adjoint(problem, y), 1, dual), -1) };
    }, inverse);
  });
}

/** With X = LLᵀ and Z⁻¹ = WWᵀ, the Schur complement is BᵀB for the columns LᵀAᵢW. B itself keeps twice the digits. */
function orthogonalCorrector({ shape, A }: Problem, X: Vector, W: Vector): Corrector | null {
  if (A.length > shape.length) return null;
  const L = cholesky(shape, X)!;
  const B = scratchMatrix(shape.length, A.length);
  const scaled = sparseSandwich(shape, L, W);
  A.forEach((Ai, i) => column(B, i).set(scaled(Ai)));
  const qr = new Householder(B);
  if (!qr.isFullRank) return null;
  return (values) => {
    const weights = qr.solveRTranspose(copyOf(values));
    const change = multiply(shape, multiply(shape, L, qr.timesQ(weights)), transposed(shape, W));
    return { X: symmetrise(shape, change), y: qr.solveR(weights) };
  };
}
