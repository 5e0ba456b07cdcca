import type { Budget } from '../exact/budget';
import { congruence, diagonalOf, transposed } from '../linalg/blockMatrix';
import { scaleBothSides } from '../linalg/provedDefinite';
import { subIndices } from '../linalg/shape';
import { rounded } from '../exact/vector';
import { toSparse } from '../linalg/sparse';
import { eigensystem } from '../linalg/spectrum';
import { ascendingOrder, gather, scaled, tabulate, type Vector } from '../linalg/vector';
import type { Problem } from '../sdp/problem';
import { provedLowerBound, upperBoundProver } from '../solver/path/feasibility';
import type { Work } from '../solver/work';
import { type Alternative, solveAlternative } from './faces/alternative';
import { checkFace, checkSimpleWeights } from './faces/check';
import { type Face, frameOf, rowsOutside } from './faces/face';
import { applyFace, certificateFrom } from './faces/outcome';
import { echelonOf, plainBasis, ROUNDINGS, simpleBasis } from './faces/roundBasis';
import { sharpen, type Sharpened } from './faces/sharpen';
import { asProblem, rescaled, type Subspace, unitsOfW } from './faces/subspace';
import type { Infeasibility, Reduction } from './reduction';

/** What the search on one side comes to. */
export type Finding =
  | { type: 'checked'; outcome: Reduction | Infeasibility }
  /** An X or y that is proved strictly feasible. */
  | { type: 'interior'; point: Vector }
  /** Perhaps with a face that holds to rounding level, but could not be checked; and each W that was tried, as a y or an X. */
  | { type: 'undecided'; face: Face | null; candidates: Vector[] };

/** Searches in other units may tell a thin interior from none. */
const MAX_RESCALINGS = 2;
/** An unchecked face must hold to this share of W, whose other eigenvalues must stand clear of that. */
const UNCHECKED = { residual: 1e-11, least: 1e-5 };
/** A W further than this from its rank is not worth rounding. */
const HOPELESS = 1e-7;
const MAX_RANKS = 8;

/** Looks for any W (Borwein and Wolkowicz, 1981). Floating point only guesses; each result is then proved. */
export function* searchForFace(problem: Problem, first: Subspace, budget: Budget): Work<Finding> {
  let near: Face | null = null;
  const candidates: Vector[] = [];
  let subspace: Subspace | null = first;
  for (let round = 0; subspace && round <= MAX_RESCALINGS; round++) {
    const { shape, generators, side } = subspace;
    const found = yield* solveAlternative(shape, generators, side, budget);
    const proved = found.definite && proveDefinite(problem, subspace, found);
    if (proved) return proved;
    candidates.push(candidateOf(subspace, found));
    for (const rank of likelyRanks(subspace, found)) {
      const sharp = yield* sharpen(subspace, found, rank, budget);
      candidates.push(candidateOf(subspace, sharp));
      if (!(sharp.residual < HOPELESS && sharp.least > 100 * sharp.residual)) continue;
      const face = yield* roundFace(subspace, sharp, budget);
      const outcome = face && (yield* applyFace(problem, subspace, face, 'face', budget));
      if (outcome) return { type: 'checked', outcome };
      if (round === 0) near ??= uncheckedFace(subspace, sharp);
    }
    subspace = inUnitsOfPartner(subspace, found);
  }
  return { type: 'undecided', face: near, candidates };
}

/** W as a would-be certificate, in the problem's own units. */
function candidateOf(
  { side, shape, factors, rows }: Subspace,
  { W, weights }: Pick<Sharpened, 'W' | 'weights'>,
): Vector {
  return side === 'primal'
    ? tabulate(factors.length, (j) => -weights[j] * factors[j])
    : scaleBothSides(shape, W, rows).slice(0, -1);
}

/** A definite W is a certificate, and a definite partner is a strictly feasible point. */
function proveDefinite(problem: Problem, subspace: Subspace, found: Alternative): Finding | null {
  const { side, shape, exact, factors, rows } = subspace;
  const isW = found.definite === 'W';
  const weights = tabulate(factors.length, (j) => -found.weights[j] * factors[j]);
  const X = scaleBothSides(shape, isW ? found.W : found.partner, rows);
  if (!isW) {
    const point =
      side === 'primal'
        ? scaled(X.slice(0, -1), 1 / X.at(-1)!)
        : scaled(weights.slice(0, -1), -1 / weights.at(-1)!);
    const bound =
      side === 'primal' ? upperBoundProver(problem, point)(point) : provedLowerBound(problem, point);
    return bound === null ? null : { type: 'interior', point };
  }
  const homogeneous = asProblem(
    shape,
    exact.map((G) => toSparse(rounded(G, shape.length))),
  );
  const bound =
    side === 'primal' ? provedLowerBound(homogeneous, weights) : upperBoundProver(homogeneous, X)(X);
  if (bound === null) return null;
  return {
    type: 'checked',
    outcome: certificateFrom(problem, side, candidateOf(subspace, found)),
  };
}

/** First the count of eigenvalues that outweigh their partners; then lower ranks, by the gap that follows each. */
function likelyRanks({ shape }: Subspace, { W, partner }: Alternative): number[] {
  const { values, rows } = eigensystem(shape, W);
  const opposite = diagonalOf(shape, congruence(shape, partner, transposed(shape, rows)));
  const descending = ascendingOrder(values).toReversed();
  const most = Math.min(descending.filter((i) => values[i] > opposite[i]).length, shape.order - 1);
  const gapAfter = (rank: number): number =>
    values[descending[rank - 1]] / Math.abs(values[descending[rank]]);
  return Array.from({ length: most }, (_, i) => i + 1)
    .toSorted((a, b) => gapAfter(b) - gapAfter(a))
    .slice(0, MAX_RANKS)
    .toSorted((a, b) => b - a);
}

function* roundFace(subspace: Subspace, sharp: Sharpened, budget: Budget): Work<Face | null> {
  const { shape, side } = subspace;
  const numeric = echelonOf(shape, sharp.projector);
  const tried = new Set<string>();
  for (const error of ROUNDINGS) {
    const V = simpleBasis(numeric, unitsOfW(subspace), error);
    const key = V && frameOf(shape, V).join();
    if (!V || tried.has(key!)) continue;
    tried.add(key!);
    const face = yield* checkFace(subspace, V, sharp, budget);
    if (face) return face;
  }
  for (const error of side === 'primal' ? ROUNDINGS : []) {
    const face = yield* checkSimpleWeights(subspace, sharp, error, budget);
    if (face) return face;
  }
  return null;
}

function uncheckedFace(
  subspace: Subspace,
  { W, weights, projector, residual, least }: Sharpened,
): Face | null {
  if (residual > UNCHECKED.residual || least < UNCHECKED.least) return null;
  const { shape, side, factors } = subspace;
  const units = unitsOfW(subspace);
  const V = plainBasis(echelonOf(shape, projector), units, UNCHECKED.residual);
  const whole = scaleBothSides(shape, W, units);
  return {
    V,
    core: gather(whole, subIndices(shape, rowsOutside(shape, V.rows))),
    y: side === 'primal' ? weights.map((weight, j) => weight * factors[j]) : null,
    doubt: Math.max(residual, Number.EPSILON),
  };
}

/** No single rescaling moves a row's units by more than this. */
const MAX_RESCALING = 1e4;

/** The units in which the side's own point has equal diagonal entries; null if it nearly has them already. */
function inUnitsOfPartner(subspace: Subspace, { partner }: Alternative): Subspace | null {
  const diagonal = diagonalOf(subspace.shape, partner);
  const top = Math.max(...diagonal);
  const roots = diagonal.map((entry) => Math.sqrt(Math.max(entry / top, MAX_RESCALING ** -2)));
  if (!(Math.min(...roots) < 0.1)) return null;
  const power = subspace.side === 'primal' ? 1 : -1;
  return rescaled(
    subspace,
    subspace.rows.map((factor, i) => factor * roots[i] ** power),
  );
}
