import { type JSX, useEffect, useState } from 'react';
import { shownSolution } from '../../formats/namedValues';
import { stopRun } from '../../state/runner';
import { type LiveRun, useStore } from '../../state/store';
import { formatCount, formatNumber } from '../../text/numbers';
import { Deferred, deferred } from '../Deferred';
import { OwnResult } from '../typeset/OwnResult';
import { Rich } from '../typeset/Rich';

const Grounds = deferred(async () => (await import('./Grounds')).Grounds);

/** A plain optimum needs no more words, which keeps the first screen calm. */
function hasGrounds({ chain, settings, verdict }: LiveRun): boolean {
  const isPlain = verdict?.status === 'optimal' || verdict?.status === 'outside-cone';
  return !isPlain || settings.reduce !== 'auto' || chain.some(({ kind }) => kind !== 'dependent');
}

/** Work that ends sooner than this shows no progress, so that a drag does not flicker. */
const QUICK_MS = 300;

function progressOf(run: LiveRun | null): { text: string; share?: number } {
  if (run?.progress) return { ...run.progress, text: `${run.progress.text}…` };
  if (!run?.tally || !run.plan) return { text: 'Finding the central path…' };
  const { tally, plan, settings, iterates, diagnostics, verdict } = run;
  if (verdict || diagnostics.has(tally.steps)) {
    const text =
      diagnostics.size < iterates.length
        ? `Measuring the iterates: ${diagnostics.size} of ${iterates.length}`
        : 'Estimating the theorem’s constants…';
    return { text, share: diagnostics.size / (iterates.length + 1) };
  }
  const of = plan.predictedSteps ? ` of about ${formatCount(plan.predictedSteps)}` : '';
  const share = Math.log(settings.mu0 / tally.mu) / Math.log(settings.mu0 / settings.eps);
  return {
    text: `Step ${formatCount(tally.steps)}${of}, at μ = ${formatNumber(tally.mu, 2)}`,
    share: Math.min(Math.max(share || 0, 0), 1),
  };
}

function Progress({ run }: { run: LiveRun | null }): JSX.Element {
  const { text, share } = progressOf(run);
  return (
    <div className="progress">
      <p className="remark">
        <Rich text={text} />
      </p>
      <progress aria-label="Progress" value={share} />
      <button type="button" className="outlined" onClick={stopRun}>
        Stop
      </button>
    </div>
  );
}

function Values({ run }: { run: LiveRun }): JSX.Element | null {
  const solution = shownSolution(run);
  // Where the optimum is degenerate, a variable has only half the digits of the objective.
  const decimals = Math.max(1, Math.floor(-Math.log10(run.settings.eps) / 2));
  return solution && <OwnResult problem={run.problem} point={solution} decimals={decimals} />;
}

/** Whether the newest request has been under way for long enough to say so. */
function useIsSlow(isBusy: boolean): boolean {
  const settings = useStore(({ scene }) => scene.settings);
  const problem = useStore((state) => state.problem);
  const [slow, setSlow] = useState<unknown[]>([]);
  useEffect(() => {
    const timer = isBusy ? setTimeout(() => setSlow([problem, settings]), QUICK_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isBusy, problem, settings]);
  return isBusy && slow[0] === problem && slow[1] === settings;
}

export function Verdict(): JSX.Element {
  const run = useStore((state) => (state.isOutdated ? null : state.run));
  // In a drag a run is often outdated as it arrives, and its verdict is still the newest that there is.
  const newest = useStore((state) => (state.run?.verdict ? state.run : null));
  const base = useStore(({ scene }) => scene.base);
  const readingWarnings = useStore((state) => state.readingWarnings);
  const isSlow = useIsSlow(!run?.isDone);
  const [judged, setJudged] = useState<LiveRun | null>(null);
  if (newest && newest !== judged) setJudged(newest);

  const shown = run?.verdict ? run : !isSlow && judged?.base === base ? judged : null;
  const status = run?.verdict?.status ?? 'running';
  return (
    <div
      className="verdict"
      data-outcome={shown?.verdict?.status}
      data-stale={(shown && shown !== newest) || undefined}
    >
      <p role="status" aria-label="Verdict" data-status={status}>
        <Rich text={shown?.verdict?.message ?? `${run?.forecast ?? ''} Running…`.trim()} />
      </p>
      {shown && <Values run={shown} />}
      {[...readingWarnings, ...((shown ?? run)?.warnings ?? [])].map((warning) => (
        <p key={warning} className="warning-note">
          <Rich text={warning} />
        </p>
      ))}
      <Deferred>{shown && hasGrounds(shown) && <Grounds run={shown} />}</Deferred>
      {isSlow && <Progress run={run} />}
    </div>
  );
}
