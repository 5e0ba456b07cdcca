import { unknownCount } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';

/** What a rule is. This is all that the page needs; `steppers.ts` has what each one does. */
export interface RuleTraits {
  label: string;
  description: string;
  /** Who sets τ: the user for every step or only the first one tried, Theorem 3.3, or nobody, as it has no use. */
  tau: 'always' | 'first' | 'theorem' | 'unused';
  /** Whether each iterate is one full step at a new target, which is what the paper's proof is about. */
  takesFullSteps: boolean;
  /** Whether it goes on to the optimum from any reasonable start, and so suits a problem that is only to be solved. */
  isRobust: boolean;
  /** Which directions it stops short of the boundary. */
  damps: 'none' | 'symmetrised' | 'all';
  /** Whether it takes Newton steps at one μ, each an iterate, until it is centred. */
  recentres: boolean;
  defaultIterationLimit: number;
}

const fixed = {
  label: 'Fixed τ',
  description: 'Algorithm 1.1: one full step for each μ ← τμ.',
  tau: 'always',
  takesFullSteps: true,
  isRobust: false,
  damps: 'none',
  recentres: false,
  defaultIterationLimit: 200_000,
} as const;

const TRAITS = {
  fixed,
  certified: {
    ...fixed,
    label: 'Certified τ',
    description: 'Algorithm 1.1 with the τ that Theorem 3.3 guarantees.',
    tau: 'theorem',
    defaultIterationLimit: Infinity,
  },
  adaptive: {
    ...fixed,
    label: 'Adaptive',
    description: 'Keeps a step only if it halves the merit; otherwise retries with τ ← √τ.',
    tau: 'first',
  },
  long: {
    label: 'Long steps',
    description: 'Not in the paper: up to five steps at one target, kept once the iterate is well centred.',
    tau: 'first',
    takesFullSteps: false,
    isRobust: true,
    damps: 'symmetrised',
    recentres: false,
    defaultIterationLimit: 2000,
  },
  recentre: {
    label: 'Recentre',
    description: 'Damped Newton steps until the iterate is centred, and only then μ ← τμ.',
    tau: 'always',
    takesFullSteps: false,
    isRobust: false,
    damps: 'all',
    recentres: true,
    defaultIterationLimit: 200_000,
  },
  mehrotra: {
    label: 'Predictor-corrector',
    description:
      'Mehrotra’s rule: a step towards μ = 0 chooses the target, and corrects the step that is taken.',
    tau: 'unused',
    takesFullSteps: false,
    isRobust: true,
    damps: 'all',
    recentres: false,
    defaultIterationLimit: 200,
  },
} satisfies Record<string, RuleTraits>;

export type RuleName = keyof typeof TRAITS;
export const RULES: Record<RuleName, RuleTraits> = TRAITS;

/** Whether μ falls by the same factor at every step, so that their number can be predicted. */
export function isPredictable({ tau, takesFullSteps }: RuleTraits): boolean {
  return takesFullSteps && tau !== 'first';
}

/** The decrement or proximity below which a step centres. A damped step leaves a decrement below 2δ² = 0.02. */
export const CENTRED = 0.1;

/** With more unknowns than this, halving the factorisations matters more than keeping near the path. */
const MANY_UNKNOWNS = 1000;

/** For a file that is only to be solved. The page keeps to `long`, under which it has τ and the three plots. */
export function solvingRule(problem: Problem): RuleName {
  return unknownCount(problem) > MANY_UNKNOWNS ? 'mehrotra' : 'long';
}
