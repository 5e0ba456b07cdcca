import type { Diagnostics, Iterate } from '../../../analysis/iterate';
import { type Inequality, startInequalities, stepInequalities } from '../../../analysis/proof';
import type { RunRecord } from '../../../analysis/record';
import { isPaperMethod } from '../../../solver/settings';

/** What the proof asks of the start, or of the step that gave `iterate`. Nothing, of another method. */
export function inequalitiesFor(run: RunRecord, iterate: Iterate, measured: Diagnostics): Inequality[] {
  const { theorem, solved, settings } = run;
  if (!isPaperMethod(settings)) return [];
  if (!iterate.before)
    return theorem
      ? startInequalities(measured.distance!, { min: theorem.sigmaMin, max: theorem.sigmaMax })
      : [];
  return stepInequalities(solved.shape.order, iterate, measured, true);
}
