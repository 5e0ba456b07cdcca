import type { Diagnostics, Iterate } from '../../../analysis/iterate';
import { type Inequality, startInequalities, stepInequalities } from '../../../analysis/proof';
import type { RunRecord } from '../../../analysis/record';

/** What the proof asks of the start, or of the step that gave `iterate`. */
export function inequalitiesFor(run: RunRecord, iterate: Iterate, measured: Diagnostics): Inequality[] {
  const { theorem, solved, settings } = run;
  if (!iterate.before)
    return theorem
      ? startInequalities(measured.distance!, { min: theorem.sigmaMin, max: theorem.sigmaMax })
      : [];
  const isOneStep = settings.rule !== 'long' || iterate.solves === 1;
  return stepInequalities(solved.shape.order, iterate, measured, settings.direction === 'gn' && isOneStep);
}
