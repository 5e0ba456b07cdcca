import type { JSX } from 'react';
import { iterationBound } from '../../../analysis/bounds';
import type { Diagnostics, Iterate } from '../../../analysis/iterate';
import {
  type Inequality,
  inequalityState,
  pathSigma,
  startInequalities,
  stepInequalities,
} from '../../../analysis/proof';
import { formatCount, formatNumber, plural } from '../../../text/numbers';
import { Canvas } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import type { RunProps, ShownRun } from '../../figure/shownRun';
import { Rich } from '../../typeset/Rich';
import { Tex } from '../../typeset/Tex';
import { StepDiagram } from './StepDiagram';

export function inequalitiesFor(run: ShownRun, iterate: Iterate, measured: Diagnostics): Inequality[] {
  const { theorem, solved, settings } = run;
  if (!iterate.before)
    return theorem
      ? startInequalities(measured.distance!, { min: theorem.sigmaMin, max: theorem.sigmaMax })
      : [];
  const isOneStep = settings.rule !== 'long' || iterate.solves === 1;
  return stepInequalities(solved.shape.order, iterate, measured, settings.direction === 'gn' && isOneStep);
}

function Proof({ inequalities }: { inequalities: Inequality[] }): JSX.Element {
  return (
    <table className="proof" aria-label="The inequalities of the proof">
      <tbody>
        {inequalities.map((inequality) => {
          const { source, tex, left, right, unmet } = inequality;
          const state = inequalityState(inequality);
          return (
            <tr key={source} data-state={state}>
              <th scope="row">{source}</th>
              <td className="formula">
                <Tex tex={tex.join('\\le ')} />
              </td>
              <td className="sides">
                {formatNumber(left, 2)} {left <= right ? '≤' : '>'} {formatNumber(right, 2)}
              </td>
              <td className="state" title={unmet.length > 0 ? `It needs ${unmet.join(' and ')}.` : undefined}>
                {state}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function MeritParts({ iterate: { merit, meritParts } }: { iterate: Iterate }): JSX.Element {
  return (
    <div className="merit-parts">
      <p>Merit {formatNumber(merit, 2)}, in its parts:</p>
      {Object.entries(meritParts).map(([name, size]) => (
        <p key={name} className="remark">
          <span className="bar" aria-hidden>
            <span style={{ width: `${merit > 0 ? 100 * (size / merit) ** 2 : 0}%` }} />
          </span>
          {name} {formatNumber(size, 2)}
        </p>
      ))}
    </div>
  );
}

function countSentence({ plan, iterates, settings, solved, tally, verdict }: ShownRun): string {
  const taken = `this run ${verdict ? 'took' : 'has taken'} ${formatCount(tally?.steps ?? 0)}`;
  const firstMerit = iterates[1]?.meritBefore;
  if (!plan || plan.predictedSteps === null || !firstMerit)
    return `The count (3.25)–(3.31) needs a fixed τ and a step; ${taken}.`;
  const bound = iterationBound({
    order: solved.shape.order,
    tau: plan.tau,
    mu0: settings.mu0,
    eps: settings.eps,
    firstMerit,
  });
  const caveat = tally?.notHalved ? ' Not every step halved, so the count is not guaranteed.' : '';
  return `If every step halves, (3.25)–(3.31) allow ${plural(bound, 'step')}; ${taken}.${caveat}`;
}

export function StepFigure({ run, selected: iterate }: RunProps): JSX.Element {
  const measured = iterate && run?.diagnostics.get(iterate.k);
  const sigma = pathSigma(measured);
  if (!run || !iterate || !measured || !sigma || (iterate.before && !measured.step)) {
    const reason = !iterate
      ? 'There are no steps to look at.'
      : measured
        ? 'This iterate has no path point to be measured against.'
        : 'This step has not been measured yet.';
    return (
      <Figure name="step" reading="">
        <Blank text={run?.verdict || iterate ? reason : ''} />
      </Figure>
    );
  }
  const reading = iterate.before
    ? `Step ${formatCount(iterate.k)}, to scale, in the plane of s_μ, s_τμ and s_c; s_{+} is turned into that plane.`
    : 'The start, to scale, and what Theorem 3.3 asks of it. Select a later iterate to see a step.';
  return (
    <Figure name="step" reading={reading}>
      <div className="step-layout">
        <Canvas>{(frame) => <StepDiagram frame={frame} measured={measured} sigma={sigma} />}</Canvas>
        <div className="step-facts" tabIndex={0} role="group" aria-label="The proof, for this step">
          <Proof inequalities={inequalitiesFor(run, iterate, measured)} />
        </div>
        <div className="step-summary">
          <MeritParts iterate={iterate} />
          <p>
            <Rich text={countSentence(run)} />
          </p>
        </div>
      </div>
    </Figure>
  );
}
