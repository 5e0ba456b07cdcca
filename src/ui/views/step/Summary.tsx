import type { JSX } from 'react';
import { iterationBound } from '../../../analysis/bounds';
import type { Iterate } from '../../../analysis/iterate';
import { isPaperMethod } from '../../../solver/settings';
import { formatCount, formatNumber, plural } from '../../../text/numbers';
import { whyNoTheorem } from '../../figure/noTheorem';
import type { ShownRun } from '../../figure/shownRun';
import { Rich } from '../../typeset/Rich';

function MeritParts({ iterate: { merit, meritParts } }: { iterate: Iterate }): JSX.Element {
  return (
    <div className="merit-parts">
      <p>Merit {formatNumber(merit, 2)}, in its parts:</p>
      {Object.entries(meritParts).map(([name, size]) => (
        <p key={name} className="remark">
          <span className="bar" aria-hidden>
            <span style={{ width: `${merit > 0 ? 100 * (size / merit) : 0}%` }} />
          </span>
          {name} {formatNumber(size, 2)}
        </p>
      ))}
    </div>
  );
}

function countSentence(run: ShownRun): string {
  const { plan, iterates, settings, solved, tally, verdict, theorem } = run;
  const taken = `${verdict ? 'took' : 'has taken'} ${formatCount(tally?.steps ?? 0)}`;
  if (!isPaperMethod(settings))
    return 'The paper’s proof is about full Gauss-Newton steps, so it is left out.';
  const objection = whyNoTheorem(run);
  if (objection) return `Theorem 3.3 gives no count of steps here: ${objection}.`;
  if (!theorem) return '';
  const firstMerit = iterates[1]?.meritBefore;
  if (!plan || plan.predictedSteps === null || !firstMerit)
    return `The theorem’s count of steps needs a fixed τ and a step; this run ${taken}.`;
  const { mu0, eps } = settings;
  const bound = iterationBound({ order: solved.shape.order, tau: plan.tau, mu0, eps, firstMerit });
  const caveat = tally?.notHalved ? ' Not every step halved, so the count is not guaranteed.' : '';
  return `If every step halves the merit, the paper’s bounds allow ${plural(bound, 'step')}; this run ${taken}.${caveat}`;
}

/** What the merit is made of, and the count of steps. */
export function Summary({ run, iterate }: { run: ShownRun; iterate: Iterate }): JSX.Element {
  return (
    <div className="step-summary">
      <MeritParts iterate={iterate} />
      <p>
        <Rich text={countSentence(run)} />
      </p>
    </div>
  );
}
