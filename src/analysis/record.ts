import type { Answer } from '../answer/answer';
import type { Verdict } from '../answer/verdict';
import type { Chain } from '../reduce/chain';
import type { Problem } from '../sdp/problem';
import type { Settings } from '../solver/settings';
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
  chain: Chain;
  /** The problem that the iterates belong to: what the reductions left of the one given. */
  solved: Problem;
  answer: Answer | null;
  /** The answer in words, to show until the run has a verdict of its own. */
  forecast: string;
  /** What a long search before the first step is doing, and how much of its allowance it has used. */
  progress: { text: string; share: number } | null;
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
    chain: [],
    answer: null,
    forecast: '',
    progress: null,
    solved: problem,
  };
}

/** The lists are additions; the facts replace what was known. */
export interface RunUpdate {
  /** The run has begun again, so the lists start afresh. */
  isRestart?: boolean;
  iterates: Iterate[];
  rejected: RejectedTrial[];
  diagnostics: Diagnostics[];
  facts: Partial<Omit<RunRecord, 'settings' | 'iterates' | 'rejected' | 'diagnostics'>>;
}

export function emptyUpdate(): RunUpdate {
  return { iterates: [], rejected: [], diagnostics: [], facts: {} };
}

/** Adds a later update to an earlier one, in place. */
export function gather(
  all: RunUpdate,
  { isRestart, iterates = [], rejected = [], diagnostics = [], facts }: Partial<RunUpdate>,
): void {
  if (isRestart) Object.assign(all, { ...emptyUpdate(), isRestart, facts: all.facts });
  all.iterates.push(...iterates);
  all.rejected.push(...rejected);
  all.diagnostics.push(...diagnostics);
  Object.assign(all.facts, facts);
}

/** Lists that gain nothing stay the same objects, so that their figures need not be drawn again. */
export function withUpdate<Run extends RunRecord>(
  known: Run,
  { isRestart, iterates, rejected, diagnostics, facts }: RunUpdate,
): Run {
  const run = isRestart ? { ...known, iterates: [], rejected: [], diagnostics: new Map() } : known;
  return {
    ...run,
    ...facts,
    iterates: iterates.length > 0 ? [...run.iterates, ...iterates] : run.iterates,
    rejected: rejected.length > 0 ? [...run.rejected, ...rejected] : run.rejected,
    diagnostics:
      diagnostics.length > 0
        ? new Map([...run.diagnostics, ...diagnostics.map((item) => [item.k, item] as const)])
        : run.diagnostics,
  };
}
