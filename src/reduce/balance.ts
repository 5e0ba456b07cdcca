import { powerOfTwo } from '../linalg/provedDefinite';
import type { Problem } from '../sdp/problem';
import { balancing, scaleProblem, type Scaling } from '../sdp/scaling';
import { formatNumber } from '../text/numbers';
import type { Reduction } from './reduction';

/** With objectives of these sizes the default μ₀ and ε suit the path, so μ can keep its meaning. */
const ORDINARY_MU = { min: 1e-3, max: 1e4 };

/** An objective that is still this large once the data are balanced would drown the default μ₀ in rounding. */
const HUGE_VALUE = 1e9;

function inUnitsOf(value: number, scaling: Scaling): Scaling {
  const size = Math.abs(value) * scaling.cost * scaling.rhs;
  if (!(size > HUGE_VALUE)) return scaling;
  const shrink = powerOfTwo(Math.sqrt(size));
  return { ...scaling, cost: scaling.cost / shrink, rhs: scaling.rhs / shrink };
}

/**
 * Rescales rows and constraints by powers of two. The path is the same, but the Gauss-Newton step is not.
 * `value` is the objective somewhere on the path.
 */
export function balance(from: Problem, value = 0): Reduction & { map: { scaling: Scaling } } {
  const fitted = inUnitsOf(value, balancing(from));
  const size = 1 / (fitted.cost * fitted.rhs);
  const keepsMu = size >= ORDINARY_MU.min && size <= ORDINARY_MU.max;
  const cost = fitted.cost * powerOfTwo(Math.sqrt(size));
  const scaling: Scaling = keepsMu ? { ...fitted, cost, rhs: 1 / cost } : fitted;
  const units = keepsMu ? '' : `, and μ is in units of ${formatNumber(size, 2)}`;
  return {
    kind: 'balance',
    sentence: `Rows and constraints are rescaled by powers of two${units}. That keeps the path, but changes the steps.`,
    from,
    to: scaleProblem(from, scaling),
    map: { type: 'scaling', scaling },
    trust: 'exact',
    distance: 0,
  };
}
