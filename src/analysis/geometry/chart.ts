import { upperEntries } from '../../linalg/shape';
import { symmetricEigen } from '../../linalg/symmetricEigen';
import { addTo, combine, dot, norm, plus, scale, scaled, type Vector } from '../../linalg/vector';
import { partsOf, type Point } from '../../sdp/point';
import { adjoint, dualSlack, type Problem } from '../../sdp/problem';
import type { Study } from '../../solver/study';
import { type Chart, type Side } from './coordinates';
import type { Pencil } from './pencil';

/** The X or y of a point. */
export function variableOf(problem: Problem, side: Side, s: Point): Vector {
  return partsOf(problem, s)[side === 'primal' ? 'X' : 'y'];
}

export function dimensionOf({ shape, A }: Problem, side: Side): number {
  return side === 'dual' ? A.length : shape.dimension - A.length;
}

/** The X of least norm with 𝒜(X) = values. */
export function leastNorm({ problem, presolved }: Study, values: Vector): Vector {
  return adjoint(problem, presolved.span.coefficientsFor(values));
}

/** Directions within the side's affine space, the plainest first: unit vectors, or single entries of X. */
function* plainDirections({ problem, presolved }: Study, side: Side): Generator<Vector> {
  const { shape, A } = problem;
  if (side === 'dual') {
    // SDPA's variables are −y.
    for (let i = 0; i < A.length; i++)
      yield new Float64Array(A.length).fill(problem.origin.form === 'sdpa' ? -1 : 1, i, i + 1);
    return;
  }
  for (const { index, mirror } of upperEntries(shape)) {
    const unit = new Float64Array(shape.length);
    unit[index] = unit[mirror] = 1;
    yield presolved.span.project(unit).remainder;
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

function originOf(study: Study, side: Side): Vector {
  return side === 'dual' ? new Float64Array(study.problem.A.length) : leastNorm(study, study.problem.b);
}

/** Coordinates for the whole of a side of dimension 3 or less, or for its first two directions. */
export function plainChart(study: Study, side: Side, count: number): Chart {
  return {
    side,
    origin: originOf(study, side),
    axes: orthogonalAxes(side, count, plainDirections(study, side)),
  };
}

/** The plane through `optimum` that holds `first` and comes closest to the points of `path`. */
export function sectionChart(
  study: Study,
  side: Side,
  optimum: Vector,
  path: Vector[],
  first?: Vector,
): Chart {
  const offsets = path.map((point) => plus(point, -1, optimum));
  const count = offsets.length;
  const gram = Float64Array.from({ length: count * count }, (_, at) =>
    dot(offsets[at % count], offsets[Math.floor(at / count)]),
  );
  const { values, vectors } = symmetricEigen(gram, count, true);
  const noise = 1e-14 * Math.max(values[count - 1], dot(optimum, optimum));
  const principal = [count - 1, count - 2]
    .filter((i) => values[i] > noise)
    .map((i) => {
      const weights = vectors.subarray(i * count, (i + 1) * count);
      // Signed so that the path runs from left to right, and bulges upwards.
      const sign = (i === count - 1 ? -1 : 1) * Math.sign(weights.reduce((sum, weight) => sum + weight) || 1);
      return scale(combine(offsets, weights), sign / Math.sqrt(values[i]));
    });
  const chord = first && plus(optimum, -1, first);
  const leading =
    chord && norm(chord) > 0 ? [scale(chord, 1 / norm(chord)), ...principal.toReversed()] : principal;
  return { side, origin: optimum, axes: orthogonalAxes(side, 2, leading, plainDirections(study, side)) };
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
