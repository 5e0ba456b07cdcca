import { multiply, sandwich, symmetrise, transposed } from '../../linalg/blockMatrix';
import { column, scratchMatrix } from '../../linalg/denseMatrix';
import { Householder } from '../../linalg/householder';
import { scratchVector, withScratch } from '../../linalg/scratch';
import { SemidefiniteSystem } from '../../linalg/semidefiniteSystem';
import { type Shape, upperEntries } from '../../linalg/shape';
import { toDense } from '../../linalg/sparse';
import { sparseSandwich } from '../../linalg/sparseSandwich';
import { addTo, allFinite, copyOf, norm, scale, tabulate, type Vector } from '../../linalg/vector';
import { pointOf, type PointParts } from '../../sdp/point';
import { addConstraintValues, adjoint, type Problem } from '../../sdp/problem';
import { residualParts } from '../../sdp/residual';
import { schurComplement } from '../../sdp/schurComplement';
import type { Failure } from '../status';
import type { Factoriser, Solve } from './direction';

export type SchurFactoriser = Factoriser<unknown>;

/** A symmetrised complementarity equation, solved for dX: dX = centring(its rows of F) − couple(dZ). */
export interface Symmetrisation {
  centring(complementarity: Vector): Vector;
  couple(dZ: Vector): Vector;
  /** If couple(M) = sym(PMQ): P and Q, and L and W with P = LLᵀ and Q = WWᵀ. The Schur complement is then symmetric. */
  sides?: Record<'factors' | 'roots', [Vector, Vector]>;
}

/** The change of y, and of X with it, that adds the given values to 𝒜(X). */
type Corrector = (values: Vector) => Pick<PointParts, 'X' | 'y'>;

const SINGULAR: Failure = {
  status: 'rank-deficient',
  reason: 'the Schur complement is singular to working precision, so no step can be computed',
};
/** With a pivot below this share, the Schur complement has lost too many digits to keep X feasible. */
const ILL_CONDITIONED = 1e-9;
/** A QR factorisation then takes its place: at once if it costs few operations, and else if the primal equation is lost. */
const [CHEAP, AFFORDABLE] = [2e7, 1e9];
const LOST = 1e-11;

export function undefinedOutsideCone(label: string, matrices = 'X, Z'): Failure {
  return {
    status: 'undefined-direction',
    reason: `the ${label} direction needs ${matrices} ≻ 0, and this iterate is not inside the cone`,
  };
}

export function twoSided(
  shape: Shape,
  factors: [Vector, Vector],
  roots: [Vector, Vector],
): Omit<Symmetrisation, 'centring'> {
  const [P, Q] = factors;
  return {
    couple: (dZ) => symmetrise(shape, sandwich(shape, P, dZ, Q)),
    sides: { factors, roots },
  };
}

/** Solves sym(DU) = M for the diagonal D with these values, in place. */
export function divideBySums(shape: Shape, M: Vector, values: Vector): Vector {
  for (const { block, i, j, index, mirror } of upperEntries(shape)) {
    const { firstRow } = shape.blocks[block];
    M[index] = M[mirror] = (2 * M[index]) / (values[firstRow + i] + values[firstRow + j]);
  }
  return M;
}

/** Newton steps of a square system: both feasibility equations exactly, through the m × m Schur complement. */
export function withSchur<Result>(
  problem: Problem,
  symmetrisation: Symmetrisation,
  work: (solve: Solve) => Result,
): Result | Failure {
  const { centring, couple, sides } = symmetrisation;
  return withScratch(() => {
    let correct = sides ? symmetricCorrector(problem, couple, sides) : generalCorrector(problem, couple);
    if (!correct) return SINGULAR;
    let spareRoots = sides && costOfQr(problem) >= CHEAP && costOfQr(problem) < AFFORDABLE && sides.roots;
    return work((F) => {
      const { dual, primal, complementarity } = residualParts(problem, F);
      const uncorrected = addTo(couple(dual), 1, centring(complementarity));
      let { X, y } = corrected(problem, correct!, uncorrected, primal);
      if (spareRoots && norm(violation(problem, X, primal)) > LOST * (norm(problem.b) + norm(primal))) {
        correct = orthogonalCorrector(problem, spareRoots) ?? correct;
        spareRoots = false;
        ({ X, y } = corrected(problem, correct!, uncorrected, primal));
      }
      const ds = pointOf({ X, y, Z: scale(addTo(adjoint(problem, y), 1, dual), -1) });
      return allFinite(ds) ? ds : SINGULAR;
    });
  });
}

/** What dX must still add to 𝒜(X). */
function violation(problem: Problem, dX: Vector, primal: Vector): Vector {
  return scale(addConstraintValues(copyOf(primal), problem, dX), -1);
}

/** The second pass is iterative refinement of the primal equation. */
function corrected(problem: Problem, correct: Corrector, dX: Vector, primal: Vector): ReturnType<Corrector> {
  const first = correct(violation(problem, dX, primal));
  const second = correct(violation(problem, addTo(first.X, 1, dX), primal));
  return { X: addTo(first.X, 1, second.X), y: addTo(first.y, 1, second.y) };
}

function costOfQr({ shape, A }: Problem): number {
  return A.length <= shape.length ? 2 * shape.length * A.length ** 2 : Infinity;
}

function generalCorrector(problem: Problem, couple: Symmetrisation['couple']): Corrector | null {
  const { shape, A } = problem;
  const m = A.length;
  const schur = scratchMatrix(m, m);
  A.forEach((Aj, j) => addConstraintValues(column(schur, j), problem, couple(toDense(Aj, shape.length))));
  // QR is blind to the scale of columns but not of rows.
  const rowWeights = tabulate(m, (i) => 1 / Math.sqrt(Math.abs(schur.data[i * m + i]) || 1));
  for (let i = 0; i < m * m; i++) schur.data[i] *= rowWeights[i % m];
  const qr = new Householder(schur);
  if (!qr.isFullRank) return null;
  return (values) => {
    const y = qr.leastSquares(tabulate(m, (i) => values[i] * rowWeights[i]));
    return { y, X: couple(adjoint(problem, y)) };
  };
}

function symmetricCorrector(
  problem: Problem,
  couple: Symmetrisation['couple'],
  { factors, roots }: NonNullable<Symmetrisation['sides']>,
): Corrector {
  const schur = new SemidefiniteSystem(schurComplement(problem, ...factors), problem.A.length);
  const isWorthQr = schur.smallestPivot < ILL_CONDITIONED && costOfQr(problem) < CHEAP;
  return (
    (isWorthQr && orthogonalCorrector(problem, roots)) ||
    ((values) => {
      const y = schur.solve(values);
      return { y, X: couple(adjoint(problem, y)) };
    })
  );
}

/** The Schur complement is BᵀB for the columns LᵀAᵢW, and B itself keeps twice the digits. */
function orthogonalCorrector({ shape, A }: Problem, [L, W]: [Vector, Vector]): Corrector | null {
  const B = scratchMatrix(shape.length, A.length);
  const scaled = sparseSandwich(shape, L, W);
  A.forEach((Ai, i) => column(B, i).set(scaled(Ai)));
  const qr = new Householder(B);
  if (!qr.isFullRank) return null;
  return (values) => {
    const weights = qr.solveRTranspose(copyOf(values));
    const padded = scratchVector(shape.length);
    padded.set(weights);
    const change = multiply(shape, multiply(shape, L, qr.timesQ(padded)), transposed(shape, W));
    return { X: symmetrise(shape, change), y: qr.solveR(weights) };
  };
}
