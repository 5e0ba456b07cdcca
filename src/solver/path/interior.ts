import { identity } from '../../linalg/blockMatrix';
import { powerOfTwo } from '../../linalg/provedDefinite';
import { withTransientVectors } from '../../linalg/scratch';
import { dot, norm, type Vector, zeroVector } from '../../linalg/vector';
import { naturalSizes } from '../../sdp/naturalSizes';
import { partsOf, type Point, pointOf } from '../../sdp/point';
import { dualSlack, type Problem } from '../../sdp/problem';
import { balancing, inverseOf, scaleParts, scaleProblem, type Scaling, spreadOf } from '../../sdp/scaling';
import { newtonStep, proximity } from './centring';
import { provedLowerBound, upperBoundProver } from './feasibility';

/** One point of the central path, from which all the others are found. */
export interface Centre {
  point: Point;
  /** A power of two at which the data are about in balance. */
  mu: number;
  /** Without a proof, rounding alone may have made an empty interior look inhabited. */
  isProved: boolean;
}

export const RUNG_RATIO = 8;
const MAX_STEPS = 120;
/** An iterate this many times the size of the start is running off, as it does where there is no path. */
const MAX_GROWTH = 1e11;
/** A problem this near to balance gains nothing from a second search. */
const NEARLY_BALANCED = 64;
/** From this far out of balance, the balanced search is the likelier to succeed. */
const FAR_FROM_BALANCE = 1e9;

/** The same centre, of the scaled problem. */
export function scaleCentre(problem: Problem, scaling: Scaling, { point, mu, isProved }: Centre): Centre {
  const scaled = pointOf(scaleParts(problem, scaling, partsOf(problem, point)));
  return { point: scaled, mu: mu * scaling.cost * scaling.rhs, isProved };
}

/** Searches the problem as it stands and balanced, which has the same path. Yields after each step. */
export function* findCentre(problem: Problem): Generator<undefined, Centre | null> {
  const scaling = balancing(problem);
  const spread = spreadOf(problem);
  const searches = [() => search(problem)];
  if (spread > NEARLY_BALANCED) {
    searches[spread > FAR_FROM_BALANCE ? 'unshift' : 'push'](function* () {
      const found = yield* search(scaleProblem(problem, scaling));
      return found && scaleCentre(problem, inverseOf(scaling), found);
    });
  }
  let unproved: Centre | null = null;
  for (const attempt of searches) {
    const centre = yield* attempt();
    if (centre?.isProved) return centre;
    unproved ??= centre;
  }
  return unproved;
}

function* search(problem: Problem): Generator<undefined, Centre | null> {
  const { shape, A, C } = problem;
  const natural = naturalSizes(problem);
  const mu = RUNG_RATIO ** Math.round(Math.log(natural.primal * natural.dual) / Math.log(RUNG_RATIO));
  // Where the Aᵢ dwarf C, so may Z, and from a start that is too small the steps are short.
  const room = Math.min(1e4, Math.max(1, ...A.map(({ values }) => norm(values) / norm(C))));
  for (const [primal, dual] of [
    [1e2, 1e2 * room],
    [1e6, 1e6],
  ]) {
    const start = pointOf({
      X: identity(shape, primal * natural.primal),
      y: zeroVector(A.length),
      Z: identity(shape, dual * natural.dual),
    });
    const centre = yield* centreFrom(problem, start, mu, MAX_GROWTH);
    if (centre) return centre;
  }
  return null;
}

/** The search from a pair of strictly feasible points, which sets the scale where the data do not. */
export function centreBetween(problem: Problem, X: Vector, y: Vector): Generator<undefined, Centre | null> {
  const Z = dualSlack(problem, y);
  return centreFrom(problem, pointOf({ X, y, Z }), powerOfTwo(dot(X, Z) / problem.shape.order), Infinity);
}

function isProvedInside(problem: Problem, point: Point): boolean {
  const { X, y } = partsOf(problem, point);
  return withTransientVectors(
    () => provedLowerBound(problem, y) !== null && upperBoundProver(problem, X)(X) !== null,
  );
}

/** Damped Newton steps towards s_μ. Where there is no path, they never settle. */
function* centreFrom(
  problem: Problem,
  start: Point,
  mu: number,
  maxGrowth: number,
): Generator<undefined, Centre | null> {
  const first = partsOf(problem, start);
  let point = start;
  let length = 0;
  let wasSettled = false;
  for (let count = 0; count < MAX_STEPS; count++) {
    const { X, Z } = partsOf(problem, point);
    if (Math.max(norm(X) / norm(first.X), norm(Z) / norm(first.Z)) > maxGrowth) break;
    // The target falls as the infeasibility did in the last step; any faster, and the steps jam.
    const target = Math.max(mu, (Math.max(0.02, 1 - length) * dot(X, Z)) / problem.shape.order);
    const step = newtonStep(problem, point, target);
    if (!step) break;
    ({ point, length } = step);
    // A full step makes both sides feasible. Short of a proof, a second shows that it is not by accident.
    const isSettled = length === 1 && proximity(problem, point, mu) < 1e-3;
    const isProved = isSettled && isProvedInside(problem, point);
    if (isProved || (isSettled && wasSettled)) return { point, mu, isProved };
    wasSettled = isSettled;
    yield;
  }
  return null;
}
