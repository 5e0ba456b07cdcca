import { isReduced, type ShownRun } from './shownRun';

/** Why a run has no constants of Theorem 3.3, as a clause. Null if it has them, or may yet get them. */
export function whyNoTheorem(run: ShownRun): string | null {
  const { theorem, assumption, isDone, verdict } = run;
  if (theorem || !isDone || verdict?.status === 'stopped') return null;
  if (assumption?.strict.state === 'fails') return 'strict complementarity appears to fail';
  if (assumption?.unique.state === 'fails')
    return isReduced(run)
      ? 'the reduced problem seems to have many optima'
      : 'the optimum appears not to be unique';
  if (assumption?.interior.state === 'fails') return 'no interior point was found';
  return assumption ? 'the path cannot be followed far enough' : 'there is no central path';
}
