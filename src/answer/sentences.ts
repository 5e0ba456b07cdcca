import { MAX_DIGITS } from '../exact/budget';
import type { NearCertificate } from '../reduce/nearCertificate';
import { authorSide, isMaximisation, ownObjective, ownValue, vocabulary } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import type { Failure, Status } from '../solver/status';
import { formatNumber, formatWithin, plural } from '../text/numbers';
import type { Answer, Value } from './answer';
import { ownAnswer } from './ownAnswer';
import type { Setup } from './inquiry';
import type { Outcome } from './outcome';

type Known = Exclude<Answer, { type: 'unknown' }>;

/** A sentence gives no more digits than this, however many are right. */
const SHOWN_ERROR = 1e-11;

/** A value of the standard form as the author's objective, with only the digits that are right. */
function ownText(given: Problem, estimate: number, error: number): string {
  const value = ownValue(given, estimate);
  const shifted = [-error, error].map((shift) => Math.abs(ownValue(given, estimate + shift) - value) || 0);
  return formatWithin(value, Math.max(...shifted, SHOWN_ERROR * Math.abs(value)));
}

function valueText(given: Problem, { estimate, error }: Pick<Value, 'estimate' | 'error'>): string {
  return ownText(given, estimate, error);
}

function hasObjective(given: Problem): boolean {
  return (authorSide(given) === 'primal' ? given.C : given.b).some(Boolean) || ownValue(given, 0) !== 0;
}

/** The verdict of a problem that has no plain optimum. */
export function describeAnswer({ given }: Setup, answer: Known, outcome: Outcome | null): string {
  if (answer.type === 'infeasible') return describeInfeasibility(given, answer);
  const { estimate, error, scale } = answer.value;
  // More digits than the distance has would belong to the one nearby problem that happened to be found.
  const value = ownText(given, estimate, Math.max(error, answer.distance * scale));
  const run = outcome && outcome.type !== 'converged' ? ` This run ${shortfall(given, outcome)}.` : '';
  if (answer.distance > 0) {
    const result = hasObjective(given) ? `has the value ${value}` : 'is feasible';
    return `Ill-posed: a problem within about ${formatNumber(10 ** Math.ceil(Math.log10(answer.distance)))} of this one, relative to its data, ${result}; so small a change may alter that entirely.${run}`;
  }
  if (answer.other) {
    const names = {
      variables: ['your problem', 'its dual'],
      sdpa: ['the file’s problem in x', 'its dual in Y'],
      standard: authorSide(given) === 'primal' ? ['the primal', 'the dual'] : ['the dual', 'the primal'],
    }[vocabulary(given)];
    const other = Number.isFinite(answer.other.estimate)
      ? `has the value ${valueText(given, answer.other)}`
      : 'is infeasible';
    return `Duality gap: ${names[0]} has the value ${value}, but ${names[1]} ${other}.${run}`;
  }
  const cause =
    answer.unattained === 'strict'
      ? 'a strict inequality would have to hold with equality there'
      : `${vocabulary(given) === 'variables' ? 'the variables grow' : 'the solution grows'} without bound on the way to it`;
  return `Not attained: the ${isMaximisation(given) ? 'supremum' : 'infimum'} is ${value}, but ${cause}.${run}`;
}

/** Each sentence says what does not exist, since “primal” names opposite sides here and in SDPA. */
function describeInfeasibility(
  given: Problem,
  { proof, isUnbounded }: Answer & { type: 'infeasible' },
): string {
  const words = vocabulary(given);
  const grounds = {
    certificate: 'as a checked certificate proves',
    equations:
      words === 'variables'
        ? 'as a checked certificate proves'
        : `since constraint ${(proof.constraint ?? 0) + 1} contradicts the others`,
    faces: `as an exact argument proves, though no single certificate was found`,
    strict: 'since an exact argument shows that a strict one can hold at best with equality',
  }[proof.cause];
  const weakly = proof.cause === 'faces' ? 'weakly ' : '';
  if (words === 'variables') {
    if (proof.side === authorSide(given))
      return `${weakly ? 'Weakly infeasible' : 'Infeasible'}: no values of the variables meet all the constraints, ${grounds}.`;
    return isUnbounded
      ? `Unbounded: the objective improves without bound, ${weakly ? grounds.replace('no single certificate was found', 'along no straight ray that was found') : grounds}.`
      : `No optimum: ${weakly ? 'the dual of your problem is infeasible' : 'if the constraints can be met at all, the objective improves without bound'}, ${grounds}.`;
  }
  const isPrimal = proof.side === 'primal';
  if (words === 'sdpa') {
    return isPrimal
      ? `No matrix Y ⪰ 0 satisfies the file’s equations ⟨Fᵢ,Y⟩ = cᵢ, ${grounds} (primal infeasible here and in CSDP; SDPA and SDPLIB call this side the dual).`
      : `No vector x satisfies the file’s inequality Σ xᵢFᵢ ⪰ F₀, ${grounds} (dual infeasible here and in CSDP; SDPA and SDPLIB call this side the primal).`;
  }
  const consequence = isUnbounded ? `, so ${isPrimal ? 'bᵀy has no upper' : '⟨C,X⟩ has no lower'} bound` : '';
  return isPrimal
    ? `Primal ${weakly}infeasible: no X ⪰ 0 satisfies ⟨Aᵢ,X⟩ = bᵢ, ${grounds}${consequence}.`
    : `Dual ${weakly}infeasible: no y makes C − Σ yᵢAᵢ ⪰ 0, ${grounds}${consequence}.`;
}

/** The bound is weakened to a power of ten, which also covers the rounding of its last division. */
function describeNearProof({ limits, bound }: NearCertificate): string {
  const finding =
    limits === 'size'
      ? `any solution would need numbers over ${formatNumber(10 ** Math.floor(Math.log10(bound / 1.01)))}`
      : `no values meet the strict inequalities with a margin over ${formatNumber(10 ** Math.ceil(Math.log10(1.01 * bound)))}, relative to their size`;
  return `Infeasible as far as double precision can tell: ${finding}, as a checked bound proves. No exact certificate was found.`;
}

/** What follows “This run”. */
function shortfall(given: Problem, { type, failure, steps, primal, dual }: Outcome): string {
  const after = `after ${plural(steps, 'step')}`;
  if (type === 'failed') return `ended ${after}: ${failure!.reason}`;
  return type === 'wrong-root'
    ? 'ended on a wrong root'
    : `ended elsewhere, at ${formatNumber(ownObjective(given, primal, dual), 4)}`;
}

/** What is known of the optimum, for a run that did not reach it. */
function knownClause(given: Problem, answer: Answer): string {
  if (answer.type !== 'value' || answer.distance > 0) return '';
  if (!hasObjective(given)) return ' The constraints can be met.';
  const { estimate, lower, upper } = answer.value;
  const error = Math.max(estimate - lower, upper - estimate);
  if (error <= 1e-3 * answer.value.scale) return ` The optimum is ${ownText(given, estimate, error)}.`;
  const own = ownAnswer(given, answer);
  return ` The optimum lies between ${formatNumber(own.lower!, 5)} and ${formatNumber(own.upper!, 5)}.`;
}

const HEADINGS: Partial<Record<Status, string>> = { stalled: 'Stalled', diverged: 'Diverged' };
const LIMITS = { work: 'reached its limit on work', digits: `needed numbers of over ${MAX_DIGITS} digits` };

/** The verdict of a run on a problem that has an optimum, or of which nothing is known. */
export function describeRun({ given }: Setup, answer: Answer, outcome: Outcome, status: Status): string {
  const { failure, negative, accuracy, error } = outcome;
  const after = `after ${plural(outcome.steps, 'step')}`;
  const objective = ownObjective(given, outcome.primal, outcome.dual);
  const size = `‖F₀‖ = ${formatNumber(accuracy, 2)}`;
  if (answer.type === 'unknown' && status === 'no-interior') {
    if (answer.nearly) return describeNearProof(answer.nearly);
    const search = answer.limit ? `, and the search for a face ${LIMITS[answer.limit]}` : '';
    return `Unproved: no strictly feasible point could be shown to exist${search}. The run’s best iterate has ${size}${negative ? ', outside the cone,' : ''} and objective ${formatNumber(objective, 7)}, which need not be the optimum.`;
  }
  const known = knownClause(given, answer);
  if (status === 'optimal' && answer.type === 'value') {
    if (!hasObjective(given))
      return `Feasible: ${after}, the run is at a point that meets all the constraints.`;
    // The digits are those that the run has right, by its own error bound or by its distance from the answer.
    const { estimate } = answer.value;
    const miss = Math.max(Math.abs(outcome.primal - estimate), Math.abs(outcome.dual - estimate));
    const text = ownText(
      given,
      estimate,
      answer.value.error + (outcome.isCoarse ? 0 : Math.min(error, 10 * miss)),
    );
    return `Optimal ${after}: the objective is ${text}.`;
  }
  if (outcome.type === 'wrong-root') {
    const instead =
      hasObjective(given) && Number.isFinite(objective)
        ? `${formatNumber(objective, 4)} is not the optimum`
        : 'this is no solution';
    return `Wrong root ${after}: the merit is below ε, but ${negative!.matrix} has the eigenvalue ${formatNumber(negative!.value)}, so ${instead}.${known}`;
  }
  if (outcome.type === 'converged')
    return `Unconfirmed ${after}: the run ended at ${formatNumber(objective, 7)}, but double precision cannot show that to be optimal.${known}`;
  if (!failure)
    return `Stalled ${after}: the merit is below ε at objective ${formatNumber(objective, 4)}, but at this problem’s scale that is not near enough; try a smaller ε.${known}`;
  return `${HEADINGS[status] ?? 'Ended'} ${after}: ${failure.reason}; the best iterate has ${size}${negative ? ' outside the cone' : ''}.${known}`;
}

/** What can be said while the run is still under way. */
export function describeForecast(setup: Setup, answer: Answer, isPlain: boolean): string {
  if (answer.type === 'unknown') return answer.nearly ? describeNearProof(answer.nearly) : '';
  return isPlain ? knownClause(setup.given, answer).trim() : describeAnswer(setup, answer, null);
}

export function describeRefusal({ given }: Setup, answer: Answer, { reason }: Failure): string {
  return `${reason}${knownClause(given, answer)}`;
}
