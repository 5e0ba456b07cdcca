import { type Budget, withinBudget } from '../../exact/budget';
import { ratio } from '../../exact/rational';
import { exactRelations } from '../../exact/relations';
import { onGrid, simpleFraction } from '../../exact/simpleFraction';
import {
  combination,
  type ExactVector,
  exactVector,
  reindexed,
  rounded,
  selected,
  unitVector,
} from '../../exact/vector';
import { isProvedDefinite } from '../../linalg/provedDefinite';
import { placesOf, type Shape, subIndices, subShape, upperEntries } from '../../linalg/shape';
import { lambdaMin } from '../../linalg/spectrum';
import { addTo, distance, norm, tabulate, type Vector, zeroVector } from '../../linalg/vector';
import { adjoint } from '../../sdp/problem';
import type { Work } from '../../solver/work';
import { type Columns, numericDependence } from '../dependencies';
import { type Basis, complementOf, eachProduct, type Face, multiplier, rowsOutside } from './face';
import { asProblem, type Subspace, unitsOfW } from './subspace';

/** A W of the search, with the weights of the generators on the primal side, and its least non-zero eigenvalue. */
export interface Guess {
  W: Vector;
  weights: Vector;
  least: number;
}

/** Equations that a right guess meets to rounding are dependent at this tolerance, and a wrong guess's are not. */
const DEPENDENT = 1e-10;
/** A guess that must move by more than this share of itself to meet the equations is of some other face. */
const MAX_MOVE = 0.3;
/** One check may take this share of the whole search. */
const SHARE = 0.2;

/** Finds, in exact arithmetic, a W near the guess that lies in the subspace, has WV = 0, and is definite elsewhere. */
export function checkFace(subspace: Subspace, V: Basis, guess: Guess, budget: Budget): Work<Face | null> {
  return withinBudget(
    (subspace.side === 'primal' ? checkInSpan : checkInComplement)(subspace, V, guess, budget.part(SHARE)),
  );
}

function* checkInSpan(subspace: Subspace, V: Basis, guess: Guess, budget: Budget): Work<Face | null> {
  const { shape, exact, factors, rows } = subspace;
  const vectors = yield* eachProduct(exact, multiplier(shape, V).times, V, budget);
  const entryFactor = (index: number): number =>
    rows[index % shape.order] * rows[V.rows[Math.floor(index / shape.order)]];
  const y = yield* nullVector(
    { vectors, vectorFactors: factors, entryFactor },
    guess.weights,
    guess.least,
    budget,
  );
  return y && faceInSpan(subspace, V, y);
}

function faceInSpan({ shape, exact }: Subspace, V: Basis, y: ExactVector): Face | null {
  const others = rowsOutside(shape, V.rows);
  const coreShape = subShape(shape, others);
  const core = rounded(selected(combination(y, exact), subIndices(shape, others)), coreShape.length);
  return isDefinite(coreShape, core) ? { V, core, y: rounded(y, exact.length), doubt: 0 } : null;
}

/** W = USUᵀ, and the unknowns are the entries of S that the guess has. */
function* checkInComplement(subspace: Subspace, V: Basis, guess: Guess, budget: Budget): Work<Face | null> {
  const { shape, exact, factors } = subspace;
  const U = complementOf(shape, V);
  const products = yield* eachProduct(exact, multiplier(shape, U).congruence, U, budget);
  const coreShape = subShape(shape, U.rows);
  const indices = subIndices(shape, U.rows);
  const { rows, columns } = placesOf(shape);
  const units = unitsOfW(subspace);
  const entries = upperEntries(coreShape).filter(({ index }) => guess.W[indices[index]] !== 0);
  const vectors = entries.map(({ index, mirror }) =>
    exactVector(
      products.flatMap(({ numerators, denominator }, j) =>
        numerators.has(index)
          ? [[j, ratio(numerators.get(index)! * (index === mirror ? 1n : 2n), denominator)] as const]
          : [],
      ),
    ),
  );
  const vectorFactors = entries.map(
    ({ index }) => units[rows[indices[index]]] * units[columns[indices[index]]],
  );
  const near = tabulate(entries.length, (e) => guess.W[indices[entries[e].index]]);
  const S = yield* nullVector(
    { vectors, vectorFactors, entryFactor: (j) => factors[j] },
    near,
    guess.least,
    budget,
  );
  if (!S) return null;
  const core = zeroVector(coreShape.length);
  rounded(S, entries.length).forEach(
    (value, e) => (core[entries[e].index] = core[entries[e].mirror] = value),
  );
  return isDefinite(coreShape, core) ? { V, core, y: null, doubt: 0 } : null;
}

/** For an exact matrix that was rounded once. */
function isDefinite(shape: Shape, matrix: Vector): boolean {
  const error = matrix.map((value) => Number.EPSILON * Math.abs(value));
  return shape.order > 0 && isProvedDefinite(shape, matrix, error);
}

/** Exact weights of a zero combination, near to `near` (in scaled units) by a small share of `room`. */
function* nullVector(columns: Columns, near: Vector, room: number, budget: Budget): Work<ExactVector | null> {
  const { vectors, vectorFactors } = columns;
  const { kept, relations } = yield* numericDependence(columns, DEPENDENT, vectors.length, budget);
  const nearest = [...relations].reduce(
    (sum, [i, weights]) => addTo(sum, near[i], weights),
    zeroVector(near.length),
  );
  if (!(distance(nearest, near) < MAX_MOVE * norm(near))) return null;
  const grid = room / (100 * near.length);
  const free = exactVector(
    Array.from(relations.keys(), (i) => [i, onGrid(near[i] * vectorFactors[i], grid * vectorFactors[i])]),
  );
  const last = vectors.length;
  const solved = yield* exactRelations([...vectors, combination(free, vectors)], [...kept, last], budget);
  const weights = solved.get(last);
  return weights ? combination(weights, [...vectors.map((_, i) => unitVector(i)), free]) : null;
}

/**
 * A face whose basis has long numbers in it can still come from a simple combination of the constraints, as when
 * one of them says ⟨aaᵀ,X⟩ = 0. This rounds the weights, and takes the exact null space of the result.
 */
export function* checkSimpleWeights(
  subspace: Subspace,
  { weights }: Guess,
  error: number,
  budget: Budget,
): Work<Face | null> {
  const { shape, exact, factors, generators } = subspace;
  const largest = weights.reduce(
    (best, weight, j) => (Math.abs(weight) > Math.abs(weights[best]) ? j : best),
    0,
  );
  const size = Math.abs(weights[largest]);
  const units = factors.map((factor) => factor / factors[largest]);
  const y = exactVector(
    units.map((unit, j) => [j, simpleFraction((weights[j] / size) * unit, error * unit).fraction]),
  );
  const W = adjoint(
    asProblem(shape, generators),
    rounded(y, exact.length).map((value, j) => value / units[j]),
  );
  if (lambdaMin(shape, W) < -100 * Number.EPSILON * norm(W)) return null;

  const matrix = combination(y, exact);
  const { rows, columns } = placesOf(shape);
  const all = rowsOutside(shape, []);
  const vectors = all.map((column) =>
    reindexed(matrix, (index) => (columns[index] === column ? rows[index] : undefined)),
  );
  const { kept, relations } = yield* numericDependence(
    {
      vectors,
      vectorFactors: subspace.rows.map((row) => row * factors[largest]),
      entryFactor: (row) => subspace.rows[row],
    },
    DEPENDENT,
    all.length,
    budget,
  );
  const nullSpace = yield* withinBudget(
    exactRelations(vectors, [...kept, ...relations.keys()], budget.part(SHARE)),
  );
  if (!nullSpace) return null;
  const own = all.filter((row) => nullSpace.has(row));
  return faceInSpan(subspace, { rows: own, vectors: own.map((row) => nullSpace.get(row)!) }, y);
}
