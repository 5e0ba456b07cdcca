import { upperEntries } from '../../linalg/shape';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import { addTo, combine, dot, norm, plus, scale, scaled, type Vector } from '../../linalg/vector';
import { vocabulary } from '../../sdp/origin';
import { adjoint, dualSlack, type Problem } from '../../sdp/problem';
import type { Chart, Side } from './coordinates';
import type { Drawn } from './drawn';
import type { Pencil } from './pencil';

/** Directions within the side's affine space, the plainest first: unit vectors, or single entries of X. */
function* plainDirections({ problem, span, side }: Drawn, sign = 1): Generator<Vector> {
  const { shape, A } = problem;
  if (side === 'dual') {
    for (let i = 0; i < A.length; i++) yield new Float64Array(A.length).fill(sign, i, i + 1);
    return;
  }
  for (const { index, mirror } of upperEntries(shape)) {
    const unit = new Float64Array(shape.length);
    unit[index] = unit[mirror] = 1;
    yield span.project(unit).remainder;
  }
}

/** Gram-Schmidt until there are `count` axes. Primal axes have norm √2, so that a coordinate can be an entry Xᵢⱼ. */
function orthogonalAxes(side: Side, count: number, ...sources: Iterable<Vector>[]): Vector[] {
  const axes: Vector[] = [];
  for (const source of sources) {
    for (const candidate of axes.length < count ? source : []) {
      const axis = candidate.slice();
      for (const other of [...axes, ...axes]) addTo(axis, -dot(axis, other) / dot(other, other), other);
      if (norm(axis) > 1e-6) axes.push(scale(axis, (side === 'primal' ? Math.SQRT2 : 1) / norm(axis)));
      if (axes.length === count) break;
    }
  }
  return axes;
}

/** Coordinates for the whole of a side of dimension 3 or less, or for its first two directions. */
export function plainChart(given: Problem, drawn: Drawn, count: number): Chart {
  const { problem, side, span } = drawn;
  return {
    side,
    origin:
      side === 'dual'
        ? new Float64Array(problem.A.length)
        : adjoint(problem, span.coefficientsFor(problem.b)),
    // SDPA's variables are −y.
    axes: orthogonalAxes(side, count, plainDirections(drawn, vocabulary(given) === 'sdpa' ? -1 : 1)),
  };
}

/**
 * A plane through the end of the path. Its first axis is the way that the objective improves, so that the optimum
 * is on the edge of the shadow, and its second is the way across in which the path bends most.
 */
export function objectiveChart(drawn: Drawn, optimum: Vector, path: Vector[]): Chart {
  const { problem, side, span } = drawn;
  const slope = side === 'dual' ? problem.b : scale(span.project(problem.C).remainder, -1);
  const chord = plus(optimum, -1, path[0]);
  const unit = (vector: Vector): Vector => scaled(vector, 1 / (norm(vector) || 1));
  const along = unit(norm(slope) > 1e-12 * norm(side === 'dual' ? problem.b : problem.C) ? slope : chord);
  const offsets = path
    .map((point) => plus(point, -1, optimum))
    .map((offset) => addTo(offset, -dot(offset, along), along));
  const count = offsets.length;
  const gram = Float64Array.from({ length: count * count }, (_, at) =>
    dot(offsets[at % count], offsets[Math.floor(at / count)]),
  );
  const { values, vectors } = symmetricEigen(gram, count, true);
  const noise = 1e-12 * Math.max(dot(chord, chord), dot(optimum, optimum));
  const weights = vectors.subarray(-count);
  // Signed so that the path comes from above.
  const sign = Math.sign(weights.reduce((sum, weight) => sum + weight)) || 1;
  const across = values[count - 1] > noise ? [scale(unit(combine(offsets, weights)), sign)] : [];
  return { side, origin: optimum, axes: orthogonalAxes(side, 2, [along, ...across], plainDirections(drawn)) };
}

/** The matrix that must be semidefinite, X or Z, as a function of the chart's coordinates. */
export function pencilOf(problem: Problem, { side, origin, axes }: Chart): Pencil {
  const { shape } = problem;
  if (side === 'primal') return { shape, base: origin, directions: axes };
  return {
    shape,
    base: dualSlack(problem, origin),
    directions: axes.map((axis) => scaled(adjoint(problem, axis), -1)),
  };
}
