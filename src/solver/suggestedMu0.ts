import { naturalSizes } from '../sdp/naturalSizes';
import type { Problem } from '../sdp/problem';
import { DEFAULT_SETTINGS } from './settings';

/** The default μ₀ shows the bend of the path where the sizes of X and Z multiply to something in this range. */
const ORDINARY = { min: 0.2, max: 25 };
/** Beyond this range a run is rescaled to ordinary sizes. */
const RUNNABLE = { min: 1e-6, max: 1e10 };

/** A μ₀ from the data, at which the path has not yet reached the optimum. */
export function suggestedMu0(problem: Problem): number {
  const { primal, dual } = naturalSizes(problem);
  const isWithin = ({ min, max }: typeof ORDINARY): boolean => primal * dual >= min && primal * dual <= max;
  return isWithin(ORDINARY) || !isWithin(RUNNABLE)
    ? DEFAULT_SETTINGS.mu0
    : Number((primal * dual).toPrecision(1));
}
