import { diagonalOf } from '../../linalg/blockMatrix';
import { dot } from '../../linalg/vector';
import { NARROW } from '../neighbourhoods';
import { along, type Coordinates, inner } from './coordinates';
import { dikinEllipsoid, whitenedDirections } from './dikin';
import type { FeasibleSet } from './feasibleSet';

type PlaneSet = Pick<FeasibleSet, 'pencil' | 'gain' | 'path' | 'centre'>;

const BISECTIONS = 12;
const CAP_RAYS = 16;
/** Each point of the edge costs a dozen factorisations, in the page's own thread. */
export const LARGEST_ORDER = 20;

/**
 * The least ‖λ − 1‖, for the eigenvalues λ of ZX/μ, that any μ and any feasible point of the other side can give
 * this point. For one μ that is the Newton decrement. Infinite outside the set.
 */
export function leastDecrement({ pencil, gain }: PlaneSet, at: Coordinates): number {
  const [axes, directions] = [dikinEllipsoid(pencil, at), whitenedDirections(pencil, at)];
  if (!axes || !directions) return Infinity;
  const gradient = directions.map((matrix) => diagonalOf(pencil.shape, matrix).reduce((sum, x) => sum + x));
  // In the ellipsoid's own axes the decrement is the plain length of push + pull/μ.
  const [push, pull] = [gradient, gain].map((slope) => Float64Array.from(axes, (axis) => inner(axis, slope)));
  const weight = Math.max(0, -dot(push, pull) / dot(pull, pull));
  return Math.hypot(...push.map((value, i) => value + weight * pull[i]));
}

/**
 * The edge of the narrow neighbourhood as one side sees it: the points of a plane set for which the other side has
 * a feasible partner with ‖λ − 1‖ ≤ θ.
 */
export function narrowRegion(set: PlaneSet): Coordinates[] {
  const { pencil, gain, path, centre } = set;
  // θ is measured at μ = ⟨X,Z⟩/n, and the decrement at the best μ: one is a tangent, and the other its sine.
  const limit = NARROW / Math.hypot(1, NARROW / Math.sqrt(pencil.shape.order));

  function edge(from: Coordinates, direction: Coordinates): Coordinates[] {
    const axes = dikinEllipsoid(pencil, from);
    if (!axes || !(leastDecrement(set, from) < limit)) return [];
    // Twice the ellipsoid's reach is enough, as the decrement there is at least 2/3.
    let [near, far] = [0, 2 / Math.hypot(...axes.map((axis) => inner(axis, direction) / inner(axis, axis)))];
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (near + far) / 2;
      if (leastDecrement(set, along(from, middle, direction)) <= limit) near = middle;
      else far = middle;
    }
    return [along(from, near, direction)];
  }

  const turned = (angle: number): Coordinates => [
    gain[0] * Math.cos(angle) - gain[1] * Math.sin(angle),
    gain[0] * Math.sin(angle) + gain[1] * Math.cos(angle),
  ];
  const bank = (angle: number): Coordinates[] => path.flatMap(({ at }) => edge(at, turned(angle)));
  const cap = Array.from({ length: CAP_RAYS - 1 }, (_, i) =>
    centre ? edge(centre, turned(Math.PI * (1 / 2 + (i + 1) / CAP_RAYS))) : [],
  );
  return [...bank(Math.PI / 2).toReversed(), ...cap.flat(), ...bank(-Math.PI / 2)];
}
