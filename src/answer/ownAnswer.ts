import { authorSide, isMaximisation, ownValue } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import type { Answer } from './answer';

/** The answer in the author's sign, as the JSON report gives it. */
export interface OwnAnswer {
  lower: number | null;
  upper: number | null;
  proved: boolean;
  other: number | null;
}

export function ownAnswer(given: Problem, answer: Answer | null): OwnAnswer {
  if (answer?.type !== 'value' || answer.distance > 0)
    return { lower: null, upper: null, proved: false, other: null };
  const { value, other } = answer;
  const ends = [value.lower, value.upper].map((end) => ownValue(given, end));
  if (isMaximisation(given) !== (authorSide(given) === 'dual')) ends.reverse();
  // The map to the author's objective rounds too.
  const [lower, upper] = ends.map((end, i) => {
    const rounding =
      4 * Number.EPSILON * (Math.abs(end) + value.scale * Math.sign(value.upper - value.lower));
    return end + (i === 0 ? -rounding : rounding) + 0;
  });
  return {
    lower,
    upper,
    proved: value.isProved && Number.isFinite(upper - lower),
    other: other && ownValue(given, other.estimate),
  };
}
