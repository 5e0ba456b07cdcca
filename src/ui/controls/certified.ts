import { twoDigits } from '../../analysis/sliderScales';
import { certifiedSteps, certifiedTau } from '../../analysis/theorem';
import { formatCount, formatNumber, plural } from '../../text/numbers';
import { whyNoTheorem } from '../figure/noTheorem';
import type { ShownRun } from '../figure/shownRun';

/** How long the certified run is, which every offer of it states. Null where there is none. */
export function certifiedLength(run: ShownRun | null): string | null {
  if (!run?.theorem) return null;
  return `about ${plural(twoDigits(certifiedSteps(run.theorem, run.solved.shape.order, run.settings)), 'step')}`;
}

/** The certified τ against this run's, or why there is none. */
export function certifiedSentence(run: ShownRun | null): string {
  if (!run?.theorem) {
    const reason = run && whyNoTheorem(run);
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
