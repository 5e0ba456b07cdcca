import type { Chain } from '../reduce/chain';
import type { Reduction, ReductionKind } from '../reduce/reduction';
import { authorSide } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import { formatNumber } from '../text/numbers';
import { type Answer, hasNoSolution } from './answer';
import { ownAnswer } from './ownAnswer';

// What was done to a problem, in words.

interface Work {
  chain: Chain;
  answer: Answer | null;
}

/** The reductions of the run, with those that prove a problem infeasible before the ones that only give it a path. */
export function stepsTaken({ chain, answer }: Work): Pick<Reduction, 'kind' | 'sentence'>[] {
  const faces = chain.filter(({ map }) => map.type === 'face');
  const steps = [
    ...faces,
    ...(answer?.type === 'infeasible' ? answer.steps : []),
    ...chain.slice(faces.length),
  ];
  return steps.map(({ kind, sentence }) => ({ kind, sentence }));
}

/** One line on whose path is shown; null if it is the problem's own. */
export function describeChain(given: Problem, { chain, answer }: Work): string | null {
  const has = (kind: ReductionKind): boolean => chain.some((step) => step.kind === kind);
  if (has('size-bound'))
    return 'The problem has no path of its own; this is the path within a bound on size.';
  if (has('phase-one')) {
    return hasNoSolution(answer)
      ? 'The problem has no path of its own; this one leads to the least violation.'
      : 'With no objective to follow, this is the path to the point with the largest margin.';
  }
  if (has('single-point')) return 'The constraints leave a single point, so the path is a trivial one.';
  const faces = chain.filter(({ kind }) => kind === 'face' || kind === 'diagonal-face');
  if (faces.length > 0) {
    const orderOf = (isOwn: boolean): number | undefined =>
      faces.findLast(({ map }) => map.type === 'face' && (map.side === authorSide(given)) === isOwn)?.to.shape
        .order;
    const [own, other] = [orderOf(true), orderOf(false)];
    const lies = faces.some(({ trust }) => trust === 'unchecked') ? 'lies within rounding of' : 'lies on';
    const where =
      own === undefined
        ? `The other side’s feasible set ${lies} a face of order ${other}`
        : `The feasible set ${lies} a face of order ${own}${other === undefined ? '' : `, and the other side’s on one of order ${other}`}`;
    return `${where}; this is the ${answer?.type === 'value' ? 'path' : 'run'} there.`;
  }
  if (has('opposite-pairs'))
    return 'Opposite inequalities were joined into equalities; this is the path of the result.';
  return has('balance') ? 'The run is of the problem rescaled, which has the same path.' : null;
}

/** The bounds on the optimum, rounded outwards to the digits in which they first differ. */
export function describeBounds(given: Problem, { chain, answer }: Work): string | null {
  // With no objective there is no value to bound.
  if (chain.some(({ kind }) => kind === 'phase-one')) return null;
  const { lower, upper, proved } = ownAnswer(given, answer);
  if (lower === null || upper === null || !(upper - lower > 0 && upper - lower < Infinity)) return null;
  const size = Math.max(Math.abs(lower), Math.abs(upper));
  const power = Math.floor(Math.log10(Math.max(upper - lower, 1e-13 * size)));
  const [from, to] = [Math.floor(lower / 10 ** power - 0.1), Math.ceil(upper / 10 ** power + 0.1)].map(
    (count) => formatNumber(Number(`${count}e${power}`), String(Math.abs(count)).length),
  );
  return `The optimal value is ${proved ? 'proved' : 'estimated'} to lie between ${from} and ${to}.`;
}
