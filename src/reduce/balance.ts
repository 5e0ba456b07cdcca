import { powerOfTwo } from '../linalg/provedDefinite';
import type { Problem } from '../sdp/problem';
import { balancing, scaleProblem, type Scaling } from '../sdp/scaling';
import { formatNumber } from '../text/numbers';
import type { Reduction } from './reduction';

/** With objectives of these sizes the default μ₀ and ε suit the path, so μ can keep its meaning. */
const ORDINARY_MU = { min: 1e-3, max: 1e4 };

/** Rescales rows and constraints by powers of two. The path is the same, but the Gauss-Newton step is not. */
export function balance(from: Problem): Reduction & { map: { scaling: Scaling } } {
  const fitted = balancing(from);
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
