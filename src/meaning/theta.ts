import { range, sum } from 'd3-array';
import type { Graph } from '../gallery/graph';
import { upperEntries } from '../linalg/shape';
import { lambdaMin } from '../linalg/spectrum';
import { combine, scaled, type Vector } from '../linalg/vector';
import type { PointParts } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import {
  agree,
  hasLoneMatrix,
  type Holder,
  OTHER,
  singleEntries,
  sizeOf,
  upperEntriesOf,
} from './loneMatrix';
import { type Plane, principalAxes, unitVectors, upright } from './unitVectors';

/** Lovász's number: max Σ Xᵢⱼ with unit trace and zeros on the edges. */
export interface Theta {
  kind: 'theta';
  graph: Graph;
  holder: Holder;
}

type Pair = Record<'i' | 'j', number>;

function edgesOfX({ shape: { order }, A, b, C }: Problem): Pair[] | null {
  const trace = b.findIndex((value) => value !== 0);
  if (trace < 0 || !C.every((cost) => agree(cost, -1))) return null;
  const terms = upperEntriesOf(A[trace], order);
  const isTrace =
    terms.length === order && terms.every(({ i, j, value }) => i === j && agree(value, b[trace]));
  const zeros = singleEntries(A.toSpliced(trace, 1), order);
  return isTrace && b.every((value, k) => k === trace || value === 0) && zeros?.every(({ i, j }) => i < j)
    ? zeros
    : null;
}

function edgesOfZ({ shape, A, b, C }: Problem): Pair[] | null {
  const keepsTraceAndSums = A.every((matrix, k) => {
    const size = sizeOf(matrix.values);
    const trace = sum(upperEntriesOf(matrix, shape.order), ({ i, j, value }) => (i === j ? value : 0));
    return agree(trace, 0, size) && agree(b[k], -sum(matrix.values), size);
  });
  if (
    !keepsTraceAndSums ||
    !agree(
      sum(shape.diagonal, (at) => C[at]),
      1,
    )
  )
    return null;
  const moving = new Set(A.flatMap(({ indices }) => [...indices]));
  const zeros = upperEntries(shape).filter(
    ({ i, j, index }) => i < j && C[index] === 0 && !moving.has(index),
  );
  return A.length === shape.dimension - 1 - zeros.length ? zeros : null;
}

export function recogniseTheta(problem: Problem): Theta | null {
  const { order } = problem.shape;
  if (!hasLoneMatrix(problem) || order < 3) return null;
  const ofX = edgesOfX(problem);
  const edges = (ofX ?? edgesOfZ(problem))?.map(({ i, j }) => ({ i, j, weight: 1 }));
  return edges?.length ? { kind: 'theta', graph: { order, edges }, holder: ofX ? 'X' : 'Z' } : null;
}

export interface Representation {
  /** Neighbours' vectors are perpendicular, as far as the iterate is feasible. */
  vectors: Vector[];
  /** For each vertex, whether it is in a set with no edge inside it. */
  isChosen: boolean[];
  /** No such set is larger. */
  bound: number;
}

/** Diagonal entries that agree to this many places are a tie, which rounding must not break. */
const TIE_PLACES = 6;

/** Greedily, from the largest diagonal entry down. */
function stableSet({ order, edges }: Graph, matrix: Vector): boolean[] {
  const merit = (i: number): number => Number(matrix[i * order + i].toFixed(TIE_PLACES));
  const isChosen = Array<boolean>(order).fill(false);
  for (const vertex of range(order).sort((i, j) => merit(j) - merit(i)))
    isChosen[vertex] = !edges.some(
      ({ i, j }) => (i === vertex && isChosen[j]) || (j === vertex && isChosen[i]),
    );
  return isChosen;
}

export function representationAt(
  { shape }: Problem,
  { graph, holder }: Theta,
  parts: PointParts,
): Representation {
  const { order, edges } = graph;
  // The other side is tI − B, where B is 1 except on the edges. Any such B bounds ϑ by its largest eigenvalue.
  const other = parts[OTHER[holder]];
  const minusB = new Float64Array(order * order).fill(-1);
  for (const { i, j } of edges) minusB[i * order + j] = minusB[j * order + i] = other[i * order + j];
  const t = 1 + sum(shape.diagonal, (at) => other[at]) / order;
  return {
    vectors: unitVectors(parts[holder], order),
    isChosen: stableSet(graph, parts[holder]),
    bound: Math.max(t, -lambdaMin(shape, minusB)),
  };
}

/** How far above its rim the umbrella is seen from, in radians. */
const ELEVATION = 0.3;
/** And how far it is turned about its handle, so that no rib hides another. */
const TURN = 0.3;

/** A view of the vectors as Lovász's umbrella, with the leading eigenvector for its handle. */
export function umbrellaPlane({ graph: { order }, holder }: Theta, parts: PointParts): Plane {
  const [first, second, third] = principalAxes(parts[holder], order);
  const handle = scaled(first, sum(first) < 0 ? -1 : 1);
  const rim = upright([second, third], unitVectors(parts[holder], order));
  const [cos, sin] = [Math.cos(TURN), Math.sin(TURN)];
  return [
    combine(rim, [cos, sin]),
    combine([handle, combine(rim, [-sin, cos])], [Math.cos(ELEVATION), Math.sin(ELEVATION)]),
  ];
}
