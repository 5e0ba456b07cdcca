import type { Budget } from '../../exact/budget';
import { isZero, toNumber } from '../../exact/rational';
import { exactRelations } from '../../exact/relations';
import { combination, exactDot, type ExactVector, exactVector, rounded, selected } from '../../exact/vector';
import { placesOf, subIndices, subShape } from '../../linalg/shape';
import { toDense, toSparse } from '../../linalg/sparse';
import { norm, scale, type Vector } from '../../linalg/vector';
import type { Problem, Side } from '../../sdp/problem';
import { balancing, scaleProblem } from '../../sdp/scaling';
import type { Work } from '../../solver/work';
import { findDependencies, ROUNDING } from '../dependencies';
import { exactOf, type ExactProblem, roundedProblem } from '../exactProblem';
import type { Infeasibility, Reduction, Trust } from '../reduction';
import { complementOf, eachProduct, type Face, frameOf, multiplier } from './face';
import type { FaceMap } from './faceMap';

export type Restriction = Omit<Reduction, 'kind' | 'sentence'> & { map: FaceMap };

/** Right-hand sides that agree to this share of b agree, in data that is known to rounding. */
const CONSISTENT = 1e-9;

/** The problem with one side confined to a face; null where that meets a contradiction that cannot be checked. */
export function restrict(
  problem: Problem,
  side: Side,
  face: Face,
  budget: Budget,
): Work<Restriction | Infeasibility | null> {
  return (side === 'primal' ? restrictPrimal : restrictDual)(problem, face, budget);
}

function dataTrust(problem: Problem, { doubt }: Face): Trust {
  return doubt > 0 ? 'unchecked' : exactOf(problem).isRounded ? 'rounding' : 'exact';
}

/** What counts as zero on the face. W's range is known only to about the square root of what W misses by. */
function toleranceOn({ doubt }: Face): number {
  return Math.max(ROUNDING, 20 * Math.sqrt(doubt));
}

/** The factor that gives each Aᵢ, and then C, norm 1 once its rows are balanced. */
function unitFactors(problem: Problem): number[] {
  const scaling = balancing(problem);
  const { A, C } = scaleProblem(problem, scaling);
  return [
    ...A.map(({ values }, i) => scaling.constraints[i] / (norm(values) || 1)),
    scaling.cost / (norm(C) || 1),
  ];
}

/** X = VRVᵀ. The constraints that then depend on the others are dropped, and must agree with them. */
function* restrictPrimal(from: Problem, face: Face, budget: Budget): ReturnType<typeof restrict> {
  const exact = exactOf(from);
  const { V } = face;
  const shape = subShape(from.shape, V.rows);
  const A = yield* eachProduct([...exact.A, exact.C], multiplier(from.shape, V).congruence, V, budget);
  const C = A.pop()!;
  const { rows } = balancing(from);
  const places = placesOf(shape);
  const vectorFactors = unitFactors(from);
  const data = dataTrust(from, face);
  const entryFactor = (index: number): number =>
    rows[V.rows[places.rows[index]]] * rows[V.rows[places.columns[index]]];
  const found = yield* findDependencies(
    { vectors: A, vectorFactors, entryFactor },
    { data, tolerance: toleranceOn(face), choosable: data === 'unchecked' ? A.length : 0 },
    budget,
  );
  let { trust, distance } = found;
  const reach = norm(from.b.map((value, i) => value * vectorFactors[i]));
  for (const [constraint, relation] of found.relations) {
    const mismatch = exactDot(relation, exact.b);
    if (isZero(mismatch)) continue;
    const share = (Math.abs(toNumber(mismatch)) * vectorFactors[constraint]) / reach;
    const isExact = found.trust === 'exact' && data === 'exact';
    if (isExact || share > Math.max(CONSISTENT, toleranceOn(face))) {
      if (found.trust !== 'exact') return null;
      const certificate = scale(rounded(relation, A.length), 1 / toNumber(mismatch));
      return { side: 'primal', cause: 'equations', constraint, certificate };
    }
    [trust, distance] = [trust === 'exact' ? 'rounding' : trust, Math.max(distance, share)];
  }
  const constraints = [...A.keys()].filter((i) => !found.relations.has(i));
  const reduced = { ...exact, shape, C, A: constraints.map((i) => A[i]), b: selected(exact.b, constraints) };
  const relations = Array.from(found.relations.values(), (relation) => rounded(relation, A.length));
  return assemble(
    from,
    face,
    reduced,
    { trust, distance },
    { side: 'primal', constraints, relations, y: face.y, offset: 0 },
  );
}

/** Z(y) = VRVᵀ. These are equations in y, which fix some of it in terms of the rest. */
function* restrictDual(from: Problem, face: Face, budget: Budget): ReturnType<typeof restrict> {
  const exact = exactOf(from);
  const { order } = from.shape;
  const m = exact.A.length;
  const matrices = [...exact.A, exact.C];
  const U = complementOf(from.shape, face.V);
  const vectors = yield* eachProduct(matrices, multiplier(from.shape, U).times, U, budget);
  const { rows } = balancing(from);
  const entryFactor = (index: number): number =>
    rows[index % order] * rows[U.rows[Math.floor(index / order)]];
  const found = yield* findDependencies(
    { vectors, vectorFactors: unitFactors(from), entryFactor },
    { data: dataTrust(from, face), tolerance: toleranceOn(face), choosable: m },
    budget,
  );
  // This relation is C − 𝒜*(y₀), and each other one is a direction in which y may move from y₀.
  const constant = found.relations.get(m);
  if (!constant) {
    const isProved = found.trust === 'exact' && (yield* isIndependent(vectors, budget));
    return isProved ? { side: 'dual', cause: 'faces', certificate: null } : null;
  }
  const constraints = [...found.relations.keys()].filter((i) => i < m).toSorted((a, b) => a - b);
  const directions = constraints.map((i) => found.relations.get(i)!);
  const indices = subIndices(from.shape, face.V.rows);
  const onFace = matrices.map((matrix) => selected(matrix, indices));
  const A = yield* eachProduct(directions, (weights) => combination(weights, onFace), U, budget);
  const b = exactVector(directions.map((weights, j) => [j, exactDot(weights, exact.b)]));
  const reduced = {
    ...exact,
    shape: subShape(from.shape, face.V.rows),
    A,
    b,
    C: combination(constant, onFace),
  };
  return assemble(from, face, reduced, found, {
    side: 'dual',
    constraints,
    relations: directions.map((weights) => rounded(weights, m)),
    y: scale(rounded(constant, m + 1).slice(0, m), -1),
    offset: -toNumber(exactDot(constant, exact.b)),
  });
}

/** Whether the last vector is exactly independent of the others. */
function* isIndependent(vectors: ExactVector[], budget: Budget): Work<boolean> {
  return !(yield* exactRelations(vectors, vectors.keys(), budget)).has(vectors.length - 1);
}

function assemble(
  from: Problem,
  face: Face,
  reduced: ExactProblem,
  { trust, distance }: Pick<Reduction, 'trust' | 'distance'>,
  map: Omit<FaceMap, 'type' | 'rows' | 'frame' | 'core'>,
): Restriction {
  const { V, core, doubt } = face;
  const whole: FaceMap = { ...map, type: 'face', rows: V.rows, frame: frameOf(from.shape, V), core };
  const to = roundedProblem(from.name, reduced);
  return {
    from,
    to: trust === 'exact' ? to : withoutNoise(from, to, whole, toleranceOn(face) / 100),
    map: whole,
    trust,
    distance: Math.max(distance, doubt),
  };
}

/** What an inexact step leaves of terms that should have cancelled would mislead the steps after it. */
function withoutNoise(from: Problem, to: Problem, map: FaceMap, noise: number): Problem {
  const { rows } = balancing(from);
  const factors = unitFactors(from);
  const places = placesOf(to.shape);
  const clean = (matrix: Vector, factor: number): Vector =>
    matrix.map((value, index) => {
      const size =
        value * factor * rows[map.rows[places.rows[index]]] * rows[map.rows[places.columns[index]]];
      return Math.abs(size) > noise ? value : 0;
    });
  const reach = norm(from.b.map((value, i) => value * factors[i]));
  return {
    ...to,
    A: to.A.map((Ai, j) => toSparse(clean(toDense(Ai, to.shape.length), factors[map.constraints[j]]))),
    b: to.b.map((value, j) => (Math.abs(value) * factors[map.constraints[j]] > noise * reach ? value : 0)),
    C: clean(to.C, factors.at(-1)!),
  };
}
