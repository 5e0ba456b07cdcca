import { addIdentity, identity } from '../linalg/blockMatrix';
import { subIndices, subShape } from '../linalg/shape';
import { lambdaMin } from '../linalg/spectrum';
import { copyOf, dot, gather, norm, plus, type Vector, zeroVector } from '../linalg/vector';
import { type Chain, mapBack, survivors } from '../reduce/chain';
import { cutsABlock } from '../reduce/faces/faceMap';
import { naturalSizes } from '../sdp/naturalSizes';
import { authorSide, strictRows } from '../sdp/origin';
import type { PointParts } from '../sdp/point';
import { constraintValues, type Problem, type Side } from '../sdp/problem';
import { balancing, scaleParts, scaleProblem } from '../sdp/scaling';
import type { Work } from '../solver/work';
import { descend, firstOrderError } from './bracket';

// Whether an optimum is attained is read from how points behave as they near it, so it is an estimate.

/** Two points are compared whose gaps differ by this factor. */
const SPAN = 1e4;
/** Over that span, a size that has settled changes by less than this factor. */
const SETTLED = 3;
/** The prices on size, in balanced units. The lowest three at which the problem can be solved are compared. */
const PRICES = [1e-8, 1e-6, 1e-4, 1e-2, 1];
/** A size has no limit if it grows by this factor at each lower price, or by it in all and in ever larger steps. */
const GROWING = 1.3;
/** A solve tells the size only if its error is below this share of what is paid for it. */
const SOLVED = 0.03;

function matrixOf(side: Side, { X, Z }: PointParts): Vector {
  return side === 'primal' ? X : Z;
}

/** A point near the end of the trail, though not so near that rounding rules it, and one well before. */
function nearAndFar(trail: PointParts[]): PointParts[] {
  const gap = ({ X, Z }: PointParts): number => dot(X, Z);
  const near = trail.findLast((s) => gap(s) >= 1e-11 * gap(trail[0]))!;
  return [near, trail.findLast((s) => gap(s) >= SPAN * gap(near)) ?? trail[0]];
}

/** Whether the author's variables must grow without bound to reach the optimum. Only a face of the other side allows it. */
export function* escapesToInfinity(given: Problem, chain: Chain, trail: PointParts[]): Work<boolean> {
  const side = authorSide(given);
  const from = chain.findIndex(
    ({ from, map }) => map.type === 'face' && map.side !== side && cutsABlock(from, map),
  );
  if (from < 0) return false;
  const whole = chain[from].from;
  const [near, far] = nearAndFar(trail).map((s) =>
    norm(matrixOf(side, scaleParts(whole, balancing(whole), mapBack(chain.slice(from), s)))),
  );
  if (near < SETTLED * far) return false;
  // The path may just end at the wrong one of many optima. With a price on size, the smallest is found.
  const problem = scaleProblem(whole, balancing(whole));
  const sizes: number[] = [];
  for (const price of PRICES) {
    const size = sizes.length < 3 && (yield* sizeAtPrice(problem, side, price));
    if (size) sizes.unshift(size);
  }
  // Then the path is the only witness.
  if (sizes.length < 3) return true;
  const [first, second, third] = sizes;
  const isSteady = second > GROWING * first && third > GROWING * second;
  return isSteady || (third > GROWING * first && third - second > second - first);
}

/** The trace of the side's matrix at the optimum, when each unit of it costs `price`; null if that is not found. */
function* sizeAtPrice(problem: Problem, side: Side, price: number): Work<number | null> {
  const { shape, b, C } = problem;
  const I = identity(shape);
  const priced =
    side === 'primal'
      ? { ...problem, C: addIdentity(shape, copyOf(C), price) }
      : { ...problem, b: plus(b, price, constraintValues(problem, I)) };
  const natural = naturalSizes(problem);
  const room = (of: Side): Vector => identity(shape, natural[of] * (of === side ? 1 / price : 100));
  const trail = yield* descend(priced, { X: room('primal'), y: zeroVector(b.length), Z: room('dual') });
  const size = dot(matrixOf(side, trail.at(-1)!), I);
  return firstOrderError(priced, trail.at(-1)!) < SOLVED * price * size ? size : null;
}

/** Whether a matrix that must be definite is singular at every optimum. */
export function needsEquality(given: Problem, chain: Chain, solved: Problem, trail: PointParts[]): boolean {
  const strict = new Set(strictRows(given));
  const rows = survivors(given, chain).rows.flatMap((row, i) => (strict.has(row) ? [i] : []));
  if (rows.length === 0) return false;
  const indices = subIndices(solved.shape, rows);
  const [near, far] = nearAndFar(trail).map((s) => {
    const matrix = matrixOf(authorSide(given), s);
    return lambdaMin(subShape(solved.shape, rows), gather(matrix, indices));
  });
  return far > 10 * SETTLED * near;
}
