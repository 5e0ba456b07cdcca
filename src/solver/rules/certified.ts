import { fixed } from './fixed';
import type { Rule } from './rule';

/** The same loop; the caller supplies τ = 1 − α from Theorem 3.3. */
export const certified: Rule = {
  ...fixed,
  label: 'Certified τ',
  description: 'Algorithm 1.1 with the τ that Theorem 3.3 guarantees.',
  defaultIterationLimit: Infinity,
};
