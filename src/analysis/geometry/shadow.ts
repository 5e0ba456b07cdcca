import { identity } from '../../linalg/blockMatrix';
import { combine, dot, norm, scaled, type Vector, zeroVector } from '../../linalg/vector';
import { enclose, type Enclosure, intoEnclosure, radiusAround } from '../../reduce/enclosure';
import { naturalSizes } from '../../sdp/naturalSizes';
import type { PointParts } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { followPath, stepCost } from '../../solver/path/follow';
import type { Work } from '../../solver/work';
import { boxAround, type Chart, type Coordinates, coordinatesOf, gap, inner, minus } from './coordinates';
import { type Drawn, variableIn } from './drawn';

/** In units of about a nanosecond. A set whose first outline would cost more is not drawn. */
const ALLOWANCE = 4e9;
const STEPS_PER_SOLVE = 12;
const SOLVES = { fewest: 24, most: 140 };
/** An edge is fine enough once the boundary is within this share of its distance from the optimum, where one zooms in. */
const FINE = 1e-3;
const NEAREST = 1e-3;
/** Each point is found to this share of its distance from the start. */
const ACCURACY = 1e-7;
/** An unbounded set is cut off this many times further out than its known point, well beyond the picture. */
const HORIZON = 300;

/**
 * Points on the boundary of the set's shadow on the chart's plane: for each of some directions, the furthest that
 * the set reaches, which is one small SDP. All are in the shadow. Null if they would take too long.
 */
export function* traceShadow(
  drawn: Drawn,
  chart: Chart,
  { inside, optimum, isBounded }: { inside: Vector; optimum: Coordinates; isBounded: boolean },
): Work<Coordinates[] | null> {
  const affordable = Math.min(SOLVES.most, ALLOWANCE / (STEPS_PER_SOLVE * stepCost(drawn.problem)));
  if (affordable < SOLVES.fewest) return null;
  const reach = supportOf(drawn, chart, inside);
  const points: Coordinates[] = [];
  for (const direction of [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
  ])
    points.push(yield* reach(direction));
  const box = boxAround(isBounded ? points : [optimum, coordinatesOf(chart, inside)]);
  const size = minus(box.max, box.min).map((side, _, sides) => (isBounded ? side : Math.max(...sides)) || 1);
  const relative = (at: Coordinates): Coordinates => at.map((value, i) => (value - optimum[i]) / size[i]);
  const edges = points.map((from, i) => ({ from, to: points[(i + 1) % 4], doubt: Infinity }));
  while (points.length < affordable && edges.length > 0) {
    const worst = edges.reduce((most, edge, i) => (edge.doubt > edges[most].doubt ? i : most), 0);
    const [{ from, to }] = edges.splice(worst, 1);
    const [p, q] = [from, to].map(relative);
    const length = gap(p, q);
    if (!(length > FINE * NEAREST)) continue;
    const normal = [(q[1] - p[1]) / length, (p[0] - q[0]) / length];
    const between = yield* reach(normal.map((value, i) => value / size[i]));
    const rise = inner(normal, minus(relative(between), p));
    points.push(between);
    for (const [a, b] of [
      [from, between],
      [between, to],
    ]) {
      const doubt = rise / Math.max(NEAREST, Math.min(...[a, b].map((end) => Math.hypot(...relative(end)))));
      if (doubt > FINE) edges.push({ from: a, to: b, doubt });
    }
  }
  return points;
}

/** The furthest point of the set along a direction of the chart. The iterates start from inside, and stay there. */
function supportOf(
  { problem, side }: Drawn,
  chart: Chart,
  inside: Vector,
): (direction: Coordinates) => Work<Coordinates> {
  const { shape, A } = problem;
  const bound: Enclosure = {
    type: 'enclosure',
    side,
    radius: HORIZON * radiusAround(problem, side, inside),
    margin: 0,
  };
  const enclosed = enclose(problem, bound);
  const known =
    side === 'primal' ? { X: inside, y: zeroVector(A.length) } : { X: identity(shape), y: inside };
  const start = intoEnclosure(problem, enclosed, bound, { ...known, Z: identity(shape) });
  return function* (direction) {
    const slope = combine(
      chart.axes,
      direction.map((value, i) => value / dot(chart.axes[i], chart.axes[i])),
    );
    const goal = zeroVector(variableIn(side, start).length);
    goal.set(scaled(slope, (side === 'primal' ? -1 : 1) / norm(slope)));
    const aimed: Problem = side === 'primal' ? { ...enclosed, C: goal } : { ...enclosed, b: goal };
    const room = 10 * naturalSizes(aimed)[side === 'primal' ? 'dual' : 'primal'];
    let last: PointParts = { ...start, [side === 'primal' ? 'Z' : 'X']: identity(aimed.shape, room) };
    const first = dot(goal, variableIn(side, last));
    for (const s of followPath(aimed, last)) {
      last = s;
      if (dot(s.X, s.Z) < ACCURACY * Math.abs(dot(goal, variableIn(side, s)) - first)) break;
      yield;
    }
    return coordinatesOf(chart, variableIn(side, last).subarray(0, inside.length));
  };
}
