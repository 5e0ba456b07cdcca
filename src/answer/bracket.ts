import { dot, plus } from '../linalg/vector';
import { naturalSizes } from '../sdp/naturalSizes';
import { partsOf, type PointParts } from '../sdp/point';
import { constraintValues, dualSlack, type Problem } from '../sdp/problem';
import { balancing, inverseOf, scaleParts, scaleProblem } from '../sdp/scaling';
import { provedLowerBound, upperBoundProver } from '../solver/path/feasibility';
import { followPath } from '../solver/path/follow';
import type { Centre } from '../solver/path/interior';
import type { Work } from '../solver/work';

/** The optimum of a problem that has a path. */
export interface Bracket {
  estimate: number;
  /** How far off that may be, to first order. */
  error: number;
  /** Proved. */
  lower: number;
  upper: number;
  /** The size that the data suggest for the objective. */
  naturalSize: number;
  /** The points that led to it, the best last. */
  trail: PointParts[];
}

/** Following the path further than this share of the objective gains nothing in double precision. */
const ENOUGH = 1e-13;
/** Within this share, a step that does not halve the error has met rounding. */
const NEARLY_ENOUGH = 1e-10;
/** Within this one, so has a step that multiplies it by this much. */
const [CLOSE, RELAPSE] = [1e-5, 100];

/** The duality gap, and what the residuals may add to either objective. */
export function firstOrderError(problem: Problem, { X, y, Z }: PointParts): number {
  const primal = dot(y, plus(problem.b, -1, constraintValues(problem, X)));
  const dual = dot(X, plus(dualSlack(problem, y), -1, Z));
  return Math.abs(dot(X, Z)) + Math.abs(primal) + Math.abs(dual);
}

/** Follows the path for as long as the error falls. */
export function* descend(problem: Problem, start: PointParts): Work<PointParts[]> {
  const natural = naturalSizes(problem);
  const trail: PointParts[] = [];
  let [record, length] = [Infinity, 0];
  for (const s of followPath(problem, start)) {
    trail.push(s);
    const error = firstOrderError(problem, s);
    const isSlow = error > record / 2;
    if (error < record) [record, length] = [error, trail.length];
    const size = Math.max(Math.abs(dot(problem.b, s.y)), 1e-3 * natural.primal * natural.dual);
    if (error <= ENOUGH * size || (isSlow && record <= NEARLY_ENOUGH * size)) break;
    if (record <= CLOSE * size && error > RELAPSE * record) break;
    yield;
  }
  return trail.slice(0, length);
}

export function* findBracket(given: Problem, centre: Centre): Work<Bracket> {
  const scaling = balancing(given);
  const problem = scaleProblem(given, scaling);
  const unit = 1 / (scaling.cost * scaling.rhs);
  const start = scaleParts(given, scaling, partsOf(given, centre.point));
  const trail = yield* descend(problem, start);
  const proveUpper = upperBoundProver(problem, start.X);
  let [lower, upper]: (number | null)[] = [null, null];
  // The nearer to the optimum, the less room there is for a proof, so the last point that allows one is the best.
  for (const { X, y } of trail.toReversed()) {
    lower ??= provedLowerBound(problem, y);
    upper ??= proveUpper(X);
    if (lower !== null && upper !== null) break;
    yield;
  }
  [lower, upper] = [lower ?? -Infinity, upper ?? Infinity];
  const best = trail.at(-1)!;
  const middle = (dot(problem.C, best.X) + dot(problem.b, best.y)) / 2;
  const natural = naturalSizes(problem);
  return {
    estimate: unit * Math.min(Math.max(middle, lower), upper),
    error: unit * Math.min(firstOrderError(problem, best) + ENOUGH * Math.abs(middle), upper - lower),
    lower: unit * lower,
    upper: unit * upper,
    naturalSize: unit * Math.min(natural.primal * natural.dual, 1),
    trail: trail.map((s) => scaleParts(given, inverseOf(scaling), s)),
  };
}
