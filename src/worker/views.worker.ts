import { parameterMap } from '../analysis/parameterMap';
import type { FinishedRun } from '../analysis/record';
import { solving } from '../analysis/solve';
import type { Inquiry } from '../answer/inquiry';
import { type Opened, readAnything } from '../formats';
import { InputError } from '../sdp/inputError';
import type { Problem } from '../sdp/problem';
import { RULES } from '../solver/rules';
import type { Settings } from '../solver/settings';
import { hostJobs } from './host';
import { allOf, latestOf } from './protocol';

/** A pinned run has no Stop button, so it ends at this many steps. */
const MAX_PINNED_STEPS = 250_000;

function* wholeRuns(list: readonly Settings[], inquiry: Inquiry): Generator<FinishedRun | undefined, void> {
  for (const settings of list) {
    const maxIterations =
      RULES[settings.rule].tau === 'theorem'
        ? Math.min(settings.maxIterations ?? Infinity, MAX_PINNED_STEPS)
        : settings.maxIterations;
    yield { ...(yield* solving(inquiry, { ...settings, maxIterations }, { diagnostics: true })), settings };
  }
}

export interface Upload {
  name: string;
  content: Uint8Array | string;
}

/** Problems are tried before starts, so that a problem and its start can be dropped together. */
function* readFiles({
  uploads,
  current,
}: {
  uploads: Upload[];
  current: Problem;
}): Generator<undefined, Opened[]> {
  const opened: Opened[] = [];
  const looksLikeStart = ({ name }: Upload): number => Number(/\.(ini|ini-s|sol)\b/i.test(name));
  for (const { name, content } of uploads.toSorted((a, b) => looksLikeStart(a) - looksLikeStart(b))) {
    try {
      opened.push(
        readAnything(content, name, opened.findLast((item) => 'problem' in item)?.problem ?? current),
      );
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(`${name || 'The pasted text'} was not opened: ${error.message}`)
        : error;
    }
    yield;
  }
  return opened;
}

const jobs = {
  map: (settings: Settings, inquiry: Inquiry) => allOf(parameterMap(inquiry, settings)),
  runs: (list: readonly Settings[], inquiry: Inquiry) => allOf(wholeRuns(list, inquiry)),
  read: (request: { uploads: Upload[]; current: Problem }) => latestOf(readFiles(request)),
};
export type ViewJobs = typeof jobs;

hostJobs(jobs);
