import { mapBack } from '../reduce/chain';
import { ownObjective, ownValue, vocabulary } from '../sdp/origin';
import { partsOf } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import type { Ending } from '../solver/run';
import type { Failure, Status } from '../solver/status';
import { type Answer, hasNoSolution } from './answer';
import type { Setup } from './inquiry';
import { type Outcome, outcomeOf } from './outcome';
import { describeAnswer, describeRefusal, describeRun } from './sentences';
import { type Verdict, withoutRun } from './verdict';

/** Bounds further apart than this share of the optimum leave it in doubt, however well a run agrees with them. */
const PINNED_DOWN = 1e-4;

/** The status that belongs to the problem, whatever a run does; null for one that simply has an optimum. */
export function statusOfProblem(given: Problem, answer: Answer): Status | null {
  if (answer.type === 'unknown') return 'no-interior';
  if (answer.type === 'infeasible') return `${answer.proof.side}-infeasible`;
  if (answer.distance > 0) return 'ill-posed';
  if (answer.other) return 'duality-gap';
  // An SDPA file does not say which side its author meant, and here its matrix Y attains the value.
  return answer.unattained && vocabulary(given) !== 'sdpa' ? 'unattained' : null;
}

function statusOfRun(answer: Answer, { type, failure }: Outcome): Status {
  if (type === 'wrong-root') return 'outside-cone';
  if (type === 'failed') return failure!.status;
  const isPinnedDown =
    answer.type === 'value' && answer.value.upper - answer.value.lower <= PINNED_DOWN * answer.value.scale;
  return type === 'converged' && isPinnedDown ? 'optimal' : 'stalled';
}

export function judge(setup: Setup, answer: Answer, eps: number, ending: Ending): Verdict {
  const { given, chain, study } = setup;
  const outcome = outcomeOf(setup, answer, eps, ending);
  const own = statusOfProblem(given, answer);
  const isStopped = ending.failure?.status === 'stopped';
  const status = own && !isStopped ? own : statusOfRun(answer, outcome);
  const usesAnswer =
    answer.type === 'value' && (status === own || (status === 'optimal' && outcome.isCoarse));
  const objective = usesAnswer
    ? ownValue(given, answer.value.estimate)
    : ownObjective(given, outcome.primal, outcome.dual);
  const isInfeasible = hasNoSolution(answer);
  return {
    status,
    message:
      status === own && answer.type !== 'unknown'
        ? describeAnswer(setup, answer, outcome)
        : describeRun(setup, answer, outcome, status),
    outcome: outcome.type,
    point: ending.point,
    solution: isInfeasible && study.path.exists ? null : mapBack(chain, partsOf(study.problem, ending.point)),
    objective: isInfeasible ? null : objective + 0,
    accuracy: outcome.accuracy,
  };
}

/** The verdict where no run can start. */
export function judgeWithoutRun(setup: Setup, answer: Answer, refusal: Failure | null): Verdict {
  const own = statusOfProblem(setup.given, answer);
  if (!own || answer.type === 'unknown')
    return withoutRun(own ?? refusal!.status, describeRefusal(setup, answer, refusal!));
  const objective = answer.type === 'value' ? ownValue(setup.given, answer.value.estimate) : null;
  return { ...withoutRun(own, describeAnswer(setup, answer, null)), objective };
}
