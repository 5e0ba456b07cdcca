import type { Budget } from '../exact/budget';
import { ConstraintSpan } from '../sdp/constraintSpan';
import { dualNames } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import type { Work } from '../solver/work';
import { coordinateBasis, rowsOutside } from './faces/face';
import { restrict } from './faces/restrict';
import { type Infeasibility, isInfeasibility, type Reduction } from './reduction';

/** Constraints this far from dependent are so beyond doubt, whatever their scale. */
const CLEARLY_INDEPENDENT = 1e-5;
const MAX_LISTED = 8;

/** Drops the constraints that follow from earlier ones, as Assumption 1.1 (ii) asks. It is the face of all rows. */
export function* dropDependent(problem: Problem, budget: Budget): Work<Reduction | Infeasibility | null> {
  const { shape, A } = problem;
  if (new ConstraintSpan(A, shape.length).independence > CLEARLY_INDEPENDENT) return null;
  const whole = { V: coordinateBasis(rowsOutside(shape, [])), core: new Float64Array(), y: null, doubt: 0 };
  const restriction = yield* restrict(problem, 'primal', whole, budget);
  if (!restriction || isInfeasibility(restriction)) return restriction;
  const dropped = [...A.keys()].filter((i) => !restriction.map.constraints.includes(i));
  return dropped.length > 0
    ? { ...restriction, kind: 'dependent', sentence: describe(problem, dropped) }
    : null;
}

function describe(problem: Problem, dropped: number[]): string {
  const names = dualNames(problem);
  const more = dropped.length > MAX_LISTED ? ` and ${dropped.length - MAX_LISTED} more` : '';
  const list =
    dropped
      .slice(0, MAX_LISTED)
      .map((i) => names?.[i] ?? i + 1)
      .join(', ') + more;
  if (names) return `Set to 0, because other variables can do the same work: ${list}.`;
  const empty = dropped.filter((i) => problem.A[i].values.length === 0).length;
  const reason =
    empty === dropped.length ? 'empty' : `${empty > 0 ? 'empty or ' : ''}linearly dependent on earlier ones`;
  return dropped.length === 1
    ? `Constraint ${list} is ${reason} and was dropped.`
    : `Constraints ${list} are ${reason} and were dropped.`;
}
