import type { RuleName } from '.';
import { adaptive } from './adaptive';
import { fixed } from './fixed';
import { long } from './long';
import { mehrotra } from './mehrotra';
import { recentre } from './recentre';
import type { Rule } from './rule';

/** The certified rule is the same loop as the fixed one; its caller supplies τ = 1 − α from Theorem 3.3. */
export const STEPPERS: Record<RuleName, Rule> = {
  fixed,
  certified: fixed,
  adaptive,
  long,
  recentre,
  mehrotra,
};
