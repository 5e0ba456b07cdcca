import { addIdentity, identity } from '../linalg/blockMatrix';
import { createShape } from '../linalg/shape';
import { dotSparse, toDense, toSparse } from '../linalg/sparse';
import { lambdaMin } from '../linalg/spectrum';
import { dot, norm, type Vector, zeroVector } from '../linalg/vector';
import { ConstraintSpan } from '../sdp/constraintSpan';
import { naturalSizes } from '../sdp/naturalSizes';
import type { PointParts } from '../sdp/point';
import { adjoint, dualSlack, type Problem, type Side } from '../sdp/problem';
import { formatNumber } from '../text/numbers';

/** One side within a bound on its size: tr X, or each |yᵢ|, is at most `radius`. The other side then has an interior. */
export interface Enclosure {
  type: 'enclosure';
  side: Side;
  radius: number;
  /** The sign of the margin t that is maximised, with the side's matrix ⪰ tI; 0 keeps the objective instead. */
  margin: -1 | 0 | 1;
}

function extend(vector: Vector, more: ArrayLike<number>): Vector {
  const longer = new Float64Array(vector.length + more.length);
  longer.set(vector);
  longer.set(more, vector.length);
  return longer;
}

/** A round radius with room around the given X or y, or else around the point that the equations suggest. */
export function radiusAround(problem: Problem, side: Side, point: Vector | null): number {
  const { shape, A, b, C } = problem;
  const span = new ConstraintSpan(A, shape.length);
  const size =
    side === 'primal'
      ? point
        ? dot(point, identity(shape))
        : shape.order * norm(adjoint(problem, span.coefficientsFor(b)))
      : Math.max(
          ...(point ?? span.project(C).coefficients).map(Math.abs),
          naturalSizes(problem).dual / Math.max(...A.map(({ values }) => norm(values))),
        );
  const least = size > 0 && size < Infinity ? 3 * size : 1;
  const decade = 10 ** Math.floor(Math.log10(least));
  return Number(([1, 2, 5, 10].find((digit) => digit * decade >= least)! * decade).toPrecision(1));
}

export function describeBound({ side, radius }: Enclosure): string {
  return side === 'primal'
    ? `the trace at most ${formatNumber(radius)}`
    : `each variable within ±${formatNumber(radius)}`;
}

export function enclose(problem: Problem, enclosure: Enclosure): Problem {
  const data = (enclosure.side === 'primal' ? enclosePrimal : encloseDual)(problem, enclosure);
  return { ...data, name: problem.name, origin: { form: 'standard' } };
}

type Data = Pick<Problem, 'shape' | 'A' | 'b' | 'C'>;

/** X is the first blocks plus tI. One more block holds the slack of the trace and, if there is a margin, |t|. */
function enclosePrimal({ shape, A, b, C }: Problem, { radius, margin }: Enclosure): Data {
  const I = identity(shape);
  const tail = (slack: number, t: number): number[] => (margin ? [slack, t] : [slack]);
  return {
    shape: createShape([...shape.sizes, -tail(0, 0).length]),
    A: [
      ...A.map((Ai) => extend(toDense(Ai, shape.length), tail(0, margin * dotSparse(Ai, I)))),
      extend(I, tail(1, shape.order)),
    ].map(toSparse),
    b: extend(b, [radius]),
    C: extend(margin ? zeroVector(shape.length) : C, tail(0, -margin)),
  };
}

/** One more block holds the walls of the box, and t is the last variable. */
function encloseDual({ shape, A, b, C }: Problem, { radius, margin }: Enclosure): Data {
  const walls = (entry: (wall: number) => number): number[] =>
    Array.from({ length: 2 * A.length }, (_, wall) => entry(wall));
  const boxed = A.map((Ai, i) =>
    extend(
      toDense(Ai, shape.length),
      walls((wall) => (wall >> 1 === i ? (-1) ** wall : 0)),
    ),
  );
  return {
    shape: A.length > 0 ? createShape([...shape.sizes, -2 * A.length]) : shape,
    A: (margin
      ? [
          ...boxed,
          extend(
            identity(shape),
            walls(() => 0),
          ),
        ]
      : boxed
    ).map(toSparse),
    b: margin ? extend(zeroVector(A.length), [1]) : b,
    C: extend(
      C,
      walls(() => radius),
    ),
  };
}

/** With a margin the objective is constant or beside the point, and the other side is left at zero. */
export function outOfEnclosure(from: Problem, { side, margin }: Enclosure, parts: PointParts): PointParts {
  const { shape, A, C } = from;
  const [X, y, Z] = [
    parts.X.slice(0, shape.length),
    parts.y.slice(0, A.length),
    parts.Z.slice(0, shape.length),
  ];
  if (!margin) return { X, y, Z };
  if (side === 'dual') return { X: X.fill(0), y, Z: addIdentity(shape, Z, parts.y.at(-1)!) };
  const multipliers = C.some(Boolean)
    ? new ConstraintSpan(A, shape.length).project(C).coefficients
    : y.fill(0);
  return { X: addIdentity(shape, X, margin * parts.X.at(-1)!), y: multipliers, Z: Z.fill(0) };
}

/** The side's own point keeps its place, with a margin that leaves it inside; the other side starts from I. */
export function intoEnclosure(
  from: Problem,
  to: Problem,
  { side, radius, margin }: Enclosure,
  parts: PointParts,
): PointParts {
  const { shape } = from;
  const lowest = lambdaMin(shape, side === 'primal' ? parts.X : dualSlack(from, parts.y));
  const t = margin ? lowest - Math.abs(lowest) / 2 : 0;
  if (side === 'dual') {
    const y = extend(parts.y, margin ? [t] : []);
    return { X: identity(to.shape), y, Z: dualSlack(to, y) };
  }
  const X = addIdentity(shape, parts.X.slice(), -t);
  const slack = radius - dot(X, identity(shape)) - shape.order * margin * t;
  return {
    X: extend(X, margin ? [slack, margin * t] : [slack]),
    y: zeroVector(to.A.length),
    Z: identity(to.shape),
  };
}
