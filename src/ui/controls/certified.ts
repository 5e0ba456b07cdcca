import { twoDigits } from '../../analysis/sliderScales';
import { certifiedSteps, certifiedTau } from '../../analysis/theorem';
import { RULES } from '../../solver/rules';
import { isPaperMethod } from '../../solver/settings';
import { formatCount, formatNumber, plural } from '../../text/numbers';
import { whyNoTheorem } from '../figure/noTheorem';
import type { ShownRun } from '../figure/shownRun';

/** The τ of a run that leaves the choice to the theorem. */
export function theoremTau(run: ShownRun | null): number | undefined {
  return run && RULES[run.settings.rule].tau === 'theorem' ? run.plan?.tau : undefined;
}

/** How long the certified run is, which every offer of it states. Null where there is none. */
export function certifiedLength(run: ShownRun | null): string | null {
  if (!run?.theorem) return null;
  return `about ${plural(twoDigits(certifiedSteps(run.theorem, run.solved.shape.order, run.settings)), 'step')}`;
}

/** The certified τ against this run's, or why there is none. Nothing for another method. */
export function certifiedSentence(run: ShownRun | null): string {
  if (!run || !isPaperMethod(run.settings)) return '';
  if (!run.theorem) {
    const reason = whyNoTheorem(run);
    return reason ? `No τ is certified here: ${reason}.` : '';
  }
  const { theorem, tally, verdict } = run;
  const tau =
    theorem.alpha < 0.01
      ? `1\u00a0−\u00a0${formatNumber(theorem.alpha, 2)}`
      : formatNumber(certifiedTau(theorem), 2);
  const taken = `${verdict ? 'took' : 'has taken'} ${formatCount(tally?.steps ?? 0)}`;
  return `The certified τ ≈ ${tau} takes ${certifiedLength(run)}; this run ${taken}.`;
}
