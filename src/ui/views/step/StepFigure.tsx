import type { JSX } from 'react';
import type { Iterate } from '../../../analysis/iterate';
import { pathSigma } from '../../../analysis/proof';
import type { PaneName } from '../../../formats/link/scene';
import { isPaperMethod } from '../../../solver/settings';
import { formatCount } from '../../../text/numbers';
import { Canvas } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import { whyNoTheorem } from '../../figure/noTheorem';
import { PanedFigure, type PaneProps } from '../../figure/PanedFigure';
import type { RunProps, ShownRun } from '../../figure/shownRun';
import { inequalitiesFor } from './inequalities';
import { Proof } from './Proof';
import { StepDiagram } from './StepDiagram';
import { Summary } from './Summary';

/** Widths in ems: for the proof beside the picture, for its words in full, and for the summary beside the picture. */
const WIDE = 55;
const FULL_PROOF = 33;
const WITH_SUMMARY = 28;
/** The height for the summary under the picture. */
const TALL = 27;

function groupsFor(width: number, height: number): PaneName[][] {
  const fitsAll = width >= WIDE ? height >= 28 : width >= FULL_PROOF && height >= 34;
  if (fitsAll) return [['picture', 'merit', 'proof']];
  return width >= WITH_SUMMARY || height >= TALL
    ? [['picture', 'merit'], ['proof']]
    : [['picture'], ['merit'], ['proof']];
}

function groupsWithoutProof(width: number, height: number): PaneName[][] {
  return groupsFor(width, height)
    .map((group) => group.filter((pane) => pane !== 'proof'))
    .filter((group) => group.length > 0);
}

function reading(run: ShownRun, { k, mu, before }: Iterate, shown: PaneName[]): string {
  if (!before) {
    const objection = isPaperMethod(run.settings) && whyNoTheorem(run);
    return `The start. ${objection ? 'Theorem 3.3 does not apply here.' : ''} Select a later iterate to see a step.`;
  }
  const step = `Step ${formatCount(k)}`;
  const moves = isPaperMethod(run.settings)
    ? 'as its target moves from s_μ to s_τμ'
    : 'as the path point moves from s_μ to s_{μ′}';
  if (shown.includes('picture'))
    return `${step} to scale, from s_c to s_{+}, ${mu === before.mu ? 'at the same μ' : moves}.`;
  return shown.includes('proof')
    ? `${step} against each line of the proof.`
    : `The error that is left after ${step.toLowerCase()}.`;
}

export function StepFigure({ run, selected: iterate, ...choice }: RunProps & PaneProps): JSX.Element {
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
  const isPapers = isPaperMethod(run.settings);
  return (
    <PanedFigure
      name="step"
      groupsFor={isPapers ? groupsFor : groupsWithoutProof}
      reading={(shown) => reading(run, iterate, shown)}
      {...choice}
    >
      {(shown, width, height) => (
        <div
          className="step-layout"
          data-panes={shown.join(' ')}
          data-wide={width >= WIDE || undefined}
          data-stacked={(shown.length === 2 && width < FULL_PROOF && height >= TALL) || undefined}
        >
          {shown.includes('picture') && (
            <Canvas>
              {(frame) => <StepDiagram frame={frame} measured={measured} sigma={isPapers ? sigma : null} />}
            </Canvas>
          )}
          {shown.includes('merit') && <Summary run={run} iterate={iterate} />}
          {shown.includes('proof') && (
            <div className="step-facts" tabIndex={0} role="group" aria-label="The proof, for this step">
              <Proof inequalities={inequalitiesFor(run, iterate, measured)} isBrief={width < FULL_PROOF} />
            </div>
          )}
        </div>
      )}
    </PanedFigure>
  );
}
