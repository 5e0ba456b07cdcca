import type { JSX } from 'react';
import type { RunRecord } from '../../../analysis/record';
import type { PaneName } from '../../../formats/link/scene';
import { Canvas } from '../../figure/Canvas';
import { Blank } from '../../figure/Figure';
import { PanedFigure, type PaneProps } from '../../figure/PanedFigure';
import { isReduced, type RunProps } from '../../figure/shownRun';
import { AssumptionTable } from './AssumptionTable';
import { EigenvaluesPicture } from './EigenvaluesPicture';

function groupsFor(width: number, height: number): PaneName[][] {
  if (width >= 31 && height >= 32) return [['spectra', 'matrices', 'assumption']];
  return [['spectra'], ['matrices'], ['assumption']];
}

/** The ranks are the optimum's, and the picture is the run's, which may have ended elsewhere. */
function describeRanks(run: RunRecord): string {
  const { assumption, solved, verdict } = run;
  if (verdict?.outcome === 'wrong-root')
    return 'A wrong root, not the optimum: the run ends with a negative eigenvalue.';
  if (!assumption?.ranks) return '';
  const ranks = `X appears to have rank ${assumption.ranks.X} and Z rank ${assumption.ranks.Z}, of ${solved.shape.order}.`;
  const place = isReduced(run) ? 'the reduced problem’s optimum' : 'the optimum';
  return `At ${place}, ${verdict?.outcome === 'converged' ? '' : 'not reached here, '}${ranks}`;
}

export function EigenvaluesFigure({ run, selected, ...choice }: RunProps & PaneProps): JSX.Element {
  const reading = ([first]: PaneName[]): string => {
    if (first === 'matrices') return selected ? `At step ${selected.k}. On the path, ZX − μI is 0.` : '';
    return run ? describeRanks(run) : '';
  };
  return (
    <PanedFigure name="eigenvalues" groupsFor={groupsFor} reading={reading} {...choice}>
      {(shown) => (
        <>
          {shown[0] === 'assumption' ? null : run && selected ? (
            <Canvas>
              {(frame) => <EigenvaluesPicture frame={frame} run={run} selected={selected} panes={shown} />}
            </Canvas>
          ) : (
            <Blank text={run?.verdict ? 'There are no iterates.' : ''} />
          )}
          {shown.includes('assumption') && run?.assumption && <AssumptionTable assumption={run.assumption} />}
        </>
      )}
    </PanedFigure>
  );
}
