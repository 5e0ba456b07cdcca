import type { OverBudget } from '../exact/budget';
import { distanceOf, offsetOf, trustOf } from '../reduce/chain';
import { cutsABlock } from '../reduce/faces/faceMap';
import type { NearCertificate } from '../reduce/nearCertificate';
import { type Infeasibility, otherSide, type Reduction } from '../reduce/reduction';
import type { Regular, Regulariser } from '../reduce/regularise';
import { authorSide } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import type { Work } from '../solver/work';
import { escapesToInfinity, needsEquality } from './attainment';
import { type Bracket, findBracket } from './bracket';

/** The optimum of the author's side, as ⟨C,X⟩ or bᵀy. */
export interface Value extends Pick<Bracket, 'estimate' | 'error' | 'lower' | 'upper'> {
  /** Whether `lower` and `upper` are proved of the problem as it was given. */
  isProved: boolean;
  /** What errors in it are measured against: its size or, near zero, that of the data. */
  scale: number;
}

/** What is true of a problem, whatever a run on it does. */
export type Answer =
  | {
      type: 'value';
      value: Value;
      /** The other side's value, where it differs; infinite if that side is infeasible. */
      other: Pick<Value, 'estimate' | 'error'> | null;
      /** False where a gap is possible, and the other side's value could not be found. */
      isOtherKnown: boolean;
      /** Why the author's variables only approach it, if so. */
      unattained: 'infinity' | 'strict' | null;
      /** If positive, the value is that of a problem this near, relative to the size of the data. */
      distance: number;
    }
  | {
      type: 'infeasible';
      proof: Infeasibility;
      /** The faces that lead to the contradiction. */
      steps: Pick<Reduction, 'kind' | 'sentence'>[];
      /** Whether the author's side is proved feasible, and so unbounded. */
      isUnbounded: boolean;
    }
  | { type: 'unknown'; limit: OverBudget['limit'] | null; nearly?: NearCertificate };

/** Whether there is no feasible point, or none that double precision could find. */
export function hasNoSolution(answer: Answer | null): boolean {
  return answer?.type === 'infeasible' || (answer?.type === 'unknown' && Boolean(answer.nearly));
}

/** Two estimates differ if they are apart by this many times their errors, and by this share of their size. */
const DISTINCT = { errors: 10, share: 1e-7 };

function* valueOf(regular: Regular): Work<{ value: Value; trail: Bracket['trail'] } | null> {
  if (regular.type !== 'path' && regular.type !== 'constant') return null;
  const { chain, problem } = regular;
  const { trail, naturalSize, ...bracket } =
    regular.type === 'path'
      ? yield* findBracket(problem, regular.centre)
      : { estimate: 0, error: 0, lower: 0, upper: 0, naturalSize: 1, trail: [] };
  const offset = regular.type === 'path' ? offsetOf(chain) : regular.value;
  const terms = chain.reduce((sum, step) => sum + Math.abs(offsetOf([step])), Math.abs(offset));
  const rounding = chain.length * Number.EPSILON * (terms + Math.abs(bracket.estimate));
  const error = bracket.error + rounding;
  const sum = bracket.estimate + offset;
  const estimate = Math.abs(sum) <= error ? 0 : sum;
  const isProved = trustOf(chain) === 'exact' && Number.isFinite(bracket.upper - bracket.lower);
  const [lower, upper] = isProved
    ? [bracket.lower + offset - rounding, bracket.upper + offset + rounding]
    : [sum - error, sum + error];
  const scale = Math.max(
    Math.abs(estimate),
    Math.abs(bracket.estimate),
    estimate === 0 ? naturalSize : Math.min(naturalSize, 1),
  );
  return { trail, value: { estimate, error, lower, upper, isProved, scale } };
}

export function* findAnswer(given: Problem, regular: Regular, regulariser: Regulariser): Work<Answer> {
  const side = authorSide(given);
  const { chain, problem } = regular;
  if (regular.type === 'infeasible') {
    const { proof, shownBy, inside } = regular;
    const steps = [
      ...shownBy.filter((step) => !chain.includes(step)),
      ...(proof.lastStep ? [proof.lastStep] : []),
    ].map(({ kind, sentence }) => ({ kind, sentence }));
    return { type: 'infeasible', proof, steps, isUnbounded: proof.side !== side && Boolean(inside) };
  }
  const found = yield* valueOf(regular);
  if (!found)
    return regular.type === 'unsolved'
      ? { type: 'unknown', limit: regular.limit, nearly: regular.nearly }
      : { type: 'unknown', limit: null };
  const { value, trail } = found;
  if (trustOf(chain) === 'unchecked')
    return {
      type: 'value',
      value,
      other: null,
      isOtherKnown: false,
      unattained: null,
      distance: distanceOf(chain),
    };
  const mayDiffer = chain.some(
    ({ from, map }) => map.type === 'face' && map.side === side && cutsABlock(from, map),
  );
  const other = mayDiffer ? yield* otherValue(yield* regulariser.regularise(otherSide(side)), value) : null;
  let unattained: 'infinity' | 'strict' | null = null;
  if (trail.length > 0 && needsEquality(given, chain, problem, trail)) unattained = 'strict';
  else if (trail.length > 0 && (yield* escapesToInfinity(given, chain, trail))) unattained = 'infinity';
  return {
    type: 'value',
    value,
    other: other ?? null,
    isOtherKnown: other !== undefined,
    unattained,
    distance: 0,
  };
}

/** Null if it is the same as the author's, and undefined if it cannot be found. */
function* otherValue(
  regular: Regular,
  own: Value,
): Work<Pick<Value, 'estimate' | 'error'> | null | undefined> {
  if (regular.type === 'infeasible')
    return { estimate: regular.proof.side === 'primal' ? Infinity : -Infinity, error: 0 };
  const value = (yield* valueOf(regular))?.value;
  if (!value || trustOf(regular.chain) === 'unchecked') return undefined;
  const noise =
    DISTINCT.errors * (value.error + own.error) + DISTINCT.share * Math.max(value.scale, own.scale);
  const isApart = value.lower > own.upper || value.upper < own.lower;
  return isApart && Math.abs(value.estimate - own.estimate) > noise ? value : null;
}
