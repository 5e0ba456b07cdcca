import { meaningOf } from '../../meaning';
import { describeSettings } from '../controls/describeSettings';
import { pinStyle } from '../figure/marks';
import { isReduced } from '../figure/shownRun';
import { PLOT_KINDS } from '../plots/kinds';
import { problemTitle } from '../ProblemCard';
import { describeMeaning } from '../views/meaning/MeaningPicture';
import { describeSet } from '../views/path/captions';
import type { FigureSubject } from './subject';

export interface Caption {
  /** Its author's words, which are never read as mathematics. */
  problem: string;
  notes: string;
}

const STEP_NOTE = 'To scale; s_{+} is turned into the plane of the others.';

/** What a figure needs beside it to be understood, and made again, away from the page. */
export function captionOf({ name, run, pins, scene, path }: FigureSubject): Caption {
  const { settings } = run;
  const title = scene.title.replace(/[^.!?]$/u, '$&.');
  const all = [settings, ...pins.map((pin) => pin.settings)];
  const showsPins = name === 'path' || name in PLOT_KINDS;
  const meaning = name === 'meaning' && meaningOf(run.problem);
  const notes = [
    `${describeSettings(settings)}${isReduced(run) ? ', on the reduced problem' : ''}.`,
    ...(showsPins
      ? pins.map((pin, i) => `${pinStyle(i).letter} ${describeSettings(pin.settings, all)}.`)
      : []),
    ...(path ? [describeSet(path.set)] : []),
    ...(meaning ? [describeMeaning(meaning)] : []),
    ...(name === 'step' ? [STEP_NOTE] : []),
  ];
  return {
    problem:
      `${title} ${problemTitle(scene.base)}${scene.b || scene.c ? ', with another objective' : ''}.`.trim(),
    notes: notes.join(' '),
  };
}
