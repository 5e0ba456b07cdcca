import type { Budget } from '../exact/budget';
import { reindexed } from '../exact/vector';
import { diagonalOf } from '../linalg/blockMatrix';
import { createShape, placesOf } from '../linalg/shape';
import { toDense, toSparse } from '../linalg/sparse';
import { combine, norm, scaled, type Vector, zeroVector } from '../linalg/vector';
import { adjoint, type Problem } from '../sdp/problem';
import type { Work } from '../solver/work';
import { numericDependence, ROUNDING } from './dependencies';
import { solveAlternative } from './faces/alternative';
import { checkFace } from './faces/check';
import { coordinateBasis } from './faces/face';
import { applyFace } from './faces/outcome';
import { asProblem, type Subspace } from './faces/subspace';
import type { Infeasibility, Reduction } from './reduction';

/**
 * Looks for a diagonal W, which says that a sum of diagonal entries is zero (Permenter and Parrilo, 2018). That is
 * a linear program, so it stays well behaved on problems that need many rounds.
 */
export function* reduceDiagonal(
  problem: Problem,
  subspace: Subspace,
  budget: Budget,
): Work<Reduction | Infeasibility | null> {
  const { shape, side, generators } = subspace;
  const candidates =
    side === 'primal'
      ? yield* diagonalCombinations(subspace, budget)
      : generators.map((G) => ({
          weights: zeroVector(0),
          diagonal: diagonalOf(shape, toDense(G, shape.length)),
        }));
  const usable = candidates.filter(({ diagonal }) => norm(diagonal) > ROUNDING);
  if (usable.length === 0) return null;
  const found = yield* solveAlternative(
    createShape([-shape.order]),
    usable.map(({ diagonal }) => toSparse(scaled(diagonal, 1 / norm(diagonal)))),
    side,
    budget,
  );
  if (found.definite === 'partner') return null;
  const isZero = (row: number): boolean => !found.definite && found.W[row] < found.partner[row];
  const rows = [...found.W.keys()];
  const support = rows.filter((row) => !isZero(row));
  if (support.length === 0) return null;
  const W = zeroVector(shape.length);
  for (const row of support) W[shape.diagonal[row]] = found.W[row];
  const weights = combine(
    usable.map((candidate) => candidate.weights),
    usable.map(({ diagonal }, j) => found.weights[j] / norm(diagonal)),
  );
  const least = Math.min(...support.map((row) => found.W[row]));
  const face = yield* checkFace(
    subspace,
    coordinateBasis(rows.filter(isZero)),
    { W, weights, least },
    budget,
  );
  return face && (yield* applyFace(problem, subspace, face, 'diagonal-face', budget));
}

/** A basis of the combinations of the generators in which all other entries cancel. */
function* diagonalCombinations(
  { shape, exact, factors, generators, rows }: Subspace,
  budget: Budget,
): Work<{ weights: Vector; diagonal: Vector }[]> {
  const places = placesOf(shape);
  const vectors = exact.map((G) =>
    reindexed(G, (index) => (places.rows[index] < places.columns[index] ? index : undefined)),
  );
  const entryFactor = (index: number): number => rows[places.rows[index]] * rows[places.columns[index]];
  const { relations } = yield* numericDependence(
    { vectors, vectorFactors: factors, entryFactor },
    ROUNDING,
    vectors.length,
    budget,
  );
  return Array.from(relations.values(), (weights) => ({
    weights,
    diagonal: diagonalOf(shape, adjoint(asProblem(shape, generators), weights)),
  }));
}
