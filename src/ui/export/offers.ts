import { writeJson } from '../../formats/json';
import type { PlotName } from '../../formats/link/scene';
import { writeCsv, writeReport } from '../../formats/report';
import { writeCsdpSolution } from '../../formats/sdpa/point';
import { writeSdpa } from '../../formats/sdpa/problem';
import { selectedIterate } from '../../state/selection';
import type { State } from '../../state/store';
import { FIGURE_TITLES } from '../figure/titles';
import { PLOT_KINDS } from '../plots/kinds';
import { captionOf } from './caption';
import { exportRun, exportStill } from './figures';
import { writePgfplots } from './pgfplots';
import type { FigureSubject } from './subject';
import type { Task } from './task';

export type Make = (task: Task) => string | Promise<string | Blob>;

/** A button's text, the end of its file name, and what goes in the file; false where there is nothing to write. */
export type Offer = [label: string, ending: string, make: Make | false | null | undefined];

export type DrawnName = FigureSubject['name'];

/** The views that change from one iterate to the next. */
export const MOVING: readonly DrawnName[] = ['path', 'step', 'eigenvalues', 'meaning'];

function subjectOf(name: DrawnName, { run, pinned, scene }: State): FigureSubject | null {
  const needsIterates = name !== 'path' && name !== 'map';
  return run && (run.iterates.length > 0 || !needsIterates)
    ? { name, run, pins: pinned, scene, hyperplane: scene.hyperplane }
    : null;
}

export function stillOffers(name: DrawnName, state: State): Offer[] {
  const subject = subjectOf(name, state);
  const selected = name === 'map' || name in PLOT_KINDS ? undefined : selectedIterate(state);
  return (['svg', 'png', 'pdf'] as const).map((format) => [
    format.toUpperCase(),
    `-${name}.${format}`,
    subject && ((task) => exportStill(subject, selected, format, task)),
  ]);
}

export function plotOffers(name: PlotName, state: State): Offer[] {
  const subject = subjectOf(name, state);
  const source = (of: FigureSubject): string =>
    writePgfplots(PLOT_KINDS[name], of.run, of.pins, FIGURE_TITLES[name], Object.values(captionOf(of)));
  return [['pgfplots', `-${name}.tex`, subject && (() => source(subject))], ...stillOffers(name, state)];
}

export function movingOffers(name: DrawnName, state: State): Offer[] {
  const subject = state.run?.iterates.length ? subjectOf(name, state) : null;
  return [
    ['PDF pages', `-${name}-iterates.pdf`, subject && ((task) => exportRun(subject, 'pdf', task))],
    ['GIF', `-${name}.gif`, subject && ((task) => exportRun(subject, 'gif', task))],
  ];
}

/** By the title of their row. */
export function dataOffers({ problem, run, readingWarnings }: State): Record<string, Offer[]> {
  const point = run?.verdict?.solution;
  const pointTitle =
    run?.verdict?.status === 'optimal' || !point ? 'Solution' : 'Final point, which is not optimal';
  return {
    Problem: [
      ['SDPA sparse', '.dat-s', () => writeSdpa(problem)],
      ['JSON', '.json', () => writeJson(problem)],
    ],
    Iterates: [
      ['CSV', '-iterates.csv', run && run.iterates.length > 0 && (() => writeCsv(run.problem, run))],
      ['JSON', '-iterates.json', run && (() => writeReport(run.problem, run, readingWarnings))],
    ],
    [pointTitle]: [['CSDP format', '.sol', point && (() => writeCsdpSolution(run.problem, point))]],
  };
}
