import { powerOfTwo } from '../linalg/provedDefinite';
import { norm } from '../linalg/vector';
import { partsOf } from '../sdp/point';
import { balancing, scaleProblem, type Scaling } from '../sdp/scaling';
import type { Study } from '../solver/study';
import { formatNumber } from '../text/numbers';
import type { Reduction } from './reduction';

/** With objectives of these sizes the default μ₀ and ε suit the path, so μ can keep its meaning. */
const ORDINARY_MU = { min: 1e-3, max: 1e4 };

/** An objective that is still this large once the data are balanced would drown the default μ₀ in rounding. */
const HUGE_VALUE = 1e9;

/**
 * The data's own balance; but where the objective is huge even then, the data say little of the solution, and it is the
 * path point at a μ of that size whose X and Z get equal diagonals.
 */
function fittedScaling({ problem, path }: Study, value: number): Scaling {
  const scaling = balancing(problem);
  const mu = Math.abs(value);
  const point = mu * scaling.cost * scaling.rhs > HUGE_VALUE && path.near(mu);
  if (!point) return scaling;
  const { X, Z } = partsOf(problem, point);
  const rows = Float64Array.from(problem.shape.diagonal, (index) =>
    powerOfTwo((X[index] / Z[index]) ** 0.25),
  );
  const cost = powerOfTwo(mu ** -0.5);
  const units = { rows, constraints: scaling.constraints.map(() => 1), cost, rhs: cost };
  const constraints = Float64Array.from(scaleProblem(problem, units).A, ({ values }) =>
    powerOfTwo(1 / norm(values)),
  );
  return { ...units, constraints };
}

/**
 * Rescales rows and constraints by powers of two. The path is the same, but the Gauss-Newton step is not.
 * `value` is the objective somewhere on the path.
 */
export function balance(study: Study, value: number): Reduction & { map: { scaling: Scaling } } {
  const from = study.problem;
  const fitted = fittedScaling(study, value);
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
