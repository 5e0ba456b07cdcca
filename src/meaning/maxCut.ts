import { sum } from 'd3-array';
import type { Graph } from '../gallery/graph';
import { lambdaMin } from '../linalg/spectrum';
import { combine, dot, type Vector } from '../linalg/vector';
import { ownValue } from '../sdp/origin';
import type { PointParts } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { agree, hasLoneMatrix, type Holder, OTHER, singleEntries, sizeOf } from './loneMatrix';
import { type Plane, principalAxes, unitVectors, upright } from './unitVectors';

/** The relaxation of Goemans and Williamson: max Σ wᵢⱼ (1 − Xᵢⱼ)/2 with a unit diagonal. */
export interface MaxCut {
  kind: 'max-cut';
  graph: Graph;
  holder: Holder;
  /** An edge's weight over its entry in the matrix of costs. */
  unit: number;
}

/** A linear objective over the matrices with a unit diagonal. */
interface Costs {
  holder: Holder;
  /** Off the diagonal, the entries of the matrix whose product with ours is minimised. */
  costs: Graph['edges'];
  /** The objective of the holder's side at the matrix of ones, which cuts nothing. */
  uncut: number;
}

function costsOf({ shape, A, b, C }: Problem): Costs | null {
  const n = shape.order;
  const entries = singleEntries(A, n);
  if (!entries) return null;
  if (A.length === n && entries.every(({ i, j, value }, k) => i === j && agree(value, b[k]))) {
    const costs = Array.from(C, (weight, at) => ({ i: Math.floor(at / n), j: at % n, weight }));
    return { holder: 'X', costs: costs.filter(({ i, j }) => i < j), uncut: sum(C) };
  }
  const isEveryPairFree = A.length === shape.dimension - n && entries.every(({ i, j }) => i < j);
  if (!isEveryPairFree || !shape.diagonal.every((at) => agree(C[at], 1))) return null;
  return {
    holder: 'Z',
    costs: entries.map(({ i, j, value }, k) => ({ i, j, weight: b[k] / (2 * value) })),
    uncut: sum(entries, ({ i, j, value }, k) => (b[k] * (C[i * n + j] - 1)) / value),
  };
}

/** The objective must be the weight of the cut, or else ⟨W,X⟩ for positive weights that reach every vertex. */
export function recogniseMaxCut(problem: Problem): MaxCut | null {
  const { order } = problem.shape;
  const found = hasLoneMatrix(problem) && order >= 3 && costsOf(problem);
  if (!found) return null;
  const costs = found.costs.filter(({ weight }) => weight !== 0);
  const weighsCut = agree(ownValue(problem, found.uncut), 0, sizeOf(costs.map(({ weight }) => weight)));
  const isPartition =
    costs.every(({ weight }) => weight > 0) && new Set(costs.flatMap(({ i, j }) => [i, j])).size === order;
  if (costs.length === 0 || !(weighsCut || isPartition)) return null;
  const unit = weighsCut ? 4 : 1;
  const edges = costs.map((edge) => ({ ...edge, weight: unit * edge.weight }));
  return { kind: 'max-cut', graph: { order, edges }, holder: found.holder, unit };
}

/** What an iterate says of the graph, wherever the hyperplane is. */
export interface Embedding {
  vectors: Vector[];
  /** The relaxation's objective at the vectors. */
  score: number;
  /** The mean weight of the cut over all hyperplanes. */
  mean: number;
  /** No cut weighs more. */
  bound: number;
}

export function embeddingAt(problem: Problem, { graph, holder, unit }: MaxCut, parts: PointParts): Embedding {
  const { order, edges } = graph;
  const vectors = unitVectors(parts[holder], order);
  const total = (share: (cosine: number) => number): number =>
    sum(edges, ({ i, j, weight }) => weight * share(Math.min(Math.max(dot(vectors[i], vectors[j]), -1), 1)));

  // Any diagonal D with W + D ⪰ 0 gives a bound. The iterate's is raised, if it must be, until that holds.
  const { diagonal } = problem.shape;
  const certificate = new Float64Array(order * order);
  for (const at of diagonal) certificate[at] = unit * parts[OTHER[holder]][at];
  for (const { i, j, weight } of edges) certificate[i * order + j] = certificate[j * order + i] = weight;
  const shortfall = Math.max(0, -lambdaMin(problem.shape, certificate));
  return {
    vectors,
    score: total((cosine) => (1 - cosine) / 2),
    mean: total((cosine) => Math.acos(cosine) / Math.PI),
    bound: total(() => 1 / 2) + sum(diagonal, (at) => certificate[at] + shortfall) / 4,
  };
}

/** The plane that holds most of the vectors at this point. */
export function cutPlane({ graph: { order }, holder }: MaxCut, parts: PointParts): Plane {
  const [first, second] = principalAxes(parts[holder], order);
  return upright([first, second], unitVectors(parts[holder], order));
}

export interface Cut {
  /** For each vertex, whether its vector is on the side of the hyperplane's normal. */
  sides: boolean[];
  weight: number;
}

/** The cut by the hyperplane that stands upright on the plane, and meets it at this many degrees from the horizontal. */
export function cutAt({ edges }: Graph, vectors: readonly Vector[], plane: Plane, degrees: number): Cut {
  const angle = (degrees * Math.PI) / 180;
  const normal = combine(plane, [-Math.sin(angle), Math.cos(angle)]);
  const sides = vectors.map((vector) => dot(vector, normal) >= 0);
  return { sides, weight: sum(edges, ({ i, j, weight }) => (sides[i] === sides[j] ? 0 : weight)) };
}
