import type { Problem } from '../sdp/problem';
import type { Settings } from '../solver/settings';
import type { Verdict } from '../solver/verdict';
import type { Assumption } from './assumption';
import type { Diagnostics, Iterate } from './iterate';
import type { Theorem } from './theorem';
import type { Plan, RejectedTrial, Tally } from './trace';

/** All that is known about a run. In the page it fills in as the worker reports. */
export interface RunRecord {
  settings: Settings;
  plan: Plan | null;
  iterates: readonly Iterate[];
  rejected: readonly RejectedTrial[];
  /** By k. */
  diagnostics: ReadonlyMap<number, Diagnostics>;
  tally: Tally | null;
  verdict: Verdict | null;
  theorem: Theorem | null;
  assumption: Assumption | null;
  warnings: readonly string[];
  /** The original position of each constraint that presolve kept. */
  kept: readonly number[];
  /** The problem that the iterates belong to: what the reductions left of the one given. */
  solved: Problem;
}

export interface FinishedRun extends RunRecord {
  tally: Tally;
  verdict: Verdict;
}

/** The record of a run of which nothing is known yet. */
export function emptyRecord(problem: Problem, settings: Settings): RunRecord {
  return {
    settings,
    plan: null,
    iterates: [],
    rejected: [],
    diagnostics: new Map(),
    tally: null,
    verdict: null,
    theorem: null,
    assumption: null,
    warnings: [],
    kept: Array.from(problem.A.keys()),
    solved: problem,
  };
}
