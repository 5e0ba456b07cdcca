import type { JSX } from 'react';
import type { FeasibleSet } from '../../analysis/geometry/feasibleSet';
import type { Iterate } from '../../analysis/iterate';
import type { MapCell } from '../../analysis/parameterMap';
import { pathSigma } from '../../analysis/proof';
import type { RunRecord } from '../../analysis/record';
import type { FigureName } from '../../formats/link/scene';
import { meaningOf } from '../../meaning';
import { isPaperMethod } from '../../solver/settings';
import type { Frame } from '../figure/Canvas';
import type { ShownRun } from '../figure/shownRun';
import { FIGURE_TITLES } from '../figure/titles';
import { PLOT_KINDS } from '../plots/kinds';
import { LogPlot } from '../plots/LogPlot';
import { domainOf } from '../plots/spec';
import { EigenvaluesPicture } from './eigenvalues/EigenvaluesPicture';
import { MapPicture } from './map/MapPicture';
import { gridOf } from './map/regions';
import { MeaningPicture } from './meaning/MeaningPicture';
import type { Look } from './path/look';
import { PathPicture } from './path/PathPicture';
import { StillTracer } from './path/StillTracer';
import { StepDiagram } from './step/StepDiagram';

export interface DrawingProps {
  name: Exclude<FigureName, 'table'>;
  frame: Frame;
  run: ShownRun;
  pins: readonly RunRecord[];
  /** Without one the plots have no cursor, and the views show the last iterate. */
  selected?: Iterate;
  /** For the Path view. */
  path?: { set: FeasibleSet; look: Look };
  /** For the Map. */
  cells?: readonly MapCell[];
  /** For a max-cut's own picture, in degrees. */
  hyperplane?: number;
}

/** Any figure's SVG as a still, at any size and from props alone. Null where its data is missing. */
export function Drawing({
  name,
  frame,
  run,
  pins,
  selected,
  path,
  cells,
  hyperplane = 0,
}: DrawingProps): JSX.Element | null {
  const iterate = selected ?? run.iterates.at(-1);
  if (name === 'map') {
    const choice = { tau: run.plan?.tau ?? run.settings.tau, mu0: run.settings.mu0 };
    return cells ? <MapPicture frame={frame} grid={gridOf(cells)} choice={choice} /> : null;
  }
  if (name === 'path') {
    const still = { frame, run, pins, problem: run.problem, selectedK: iterate?.k, Tracer: StillTracer };
    return path ? <PathPicture {...still} {...path} /> : null;
  }
  if (!iterate) return null;
  if (name === 'eigenvalues') return <EigenvaluesPicture frame={frame} run={run} selected={iterate} />;
  if (name === 'meaning') {
    const meaning = meaningOf(run.problem);
    const still = { frame, run, selected: iterate, hyperplane: { angle: hyperplane } };
    return meaning && <MeaningPicture meaning={meaning} {...still} />;
  }
  if (name === 'step') {
    const measured = run.diagnostics.get(iterate.k);
    const sigma = pathSigma(measured);
    return measured && sigma && (measured.step || !iterate.before) ? (
      <StepDiagram frame={frame} measured={measured} sigma={isPaperMethod(run.settings) ? sigma : null} />
    ) : null;
  }
  const spec = PLOT_KINDS[name].spec(run, pins);
  return (
    <LogPlot
      spec={spec}
      domain={domainOf(spec)}
      frame={frame}
      description={FIGURE_TITLES[name]}
      selectedK={selected?.k}
    />
  );
}
