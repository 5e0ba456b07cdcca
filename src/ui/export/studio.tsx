import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Iterate } from '../../analysis/iterate';
import { FIGURE_TITLES } from '../figure/titles';
import { capture } from './sheet/capture';
import type { Sheet } from './sheet/sheet';
import { Slide, SLIDE } from './Slide';
import { completed, type FigureSubject } from './subject';
import type { Task } from './task';

/** Text is measured, so every face must be there before anything is drawn. */
async function loadFonts(): Promise<void> {
  await Promise.allSettled(Array.from(document.fonts, (face) => face.load()));
}

/** Draws the figure off screen, once for each of `selections`. Iterates that it cannot show are left out. */
export async function drawSheets(
  bare: FigureSubject,
  selections: readonly (Iterate | undefined)[],
  task: Task,
): Promise<Sheet[]> {
  const [subject] = await Promise.all([completed(bare, task), loadFonts()]);
  const title = FIGURE_TITLES[subject.name];
  const holder = Object.assign(document.createElement('div'), { className: 'studio', inert: true });
  Object.assign(holder.style, { width: `${SLIDE.width}px`, height: `${SLIDE.height}px` });
  let fault: unknown;
  const root = createRoot(document.body.appendChild(holder), {
    identifierPrefix: 'export',
    onUncaughtError: (error) => (fault = error),
  });
  const sheets: Sheet[] = [];
  try {
    for (const [i, selected] of selections.entries()) {
      await task.report(
        selections.length > 1 ? `Drawing iterate ${i + 1} of ${selections.length}…` : 'Drawing…',
      );
      flushSync(() => root.render(<Slide subject={subject} selected={selected} />));
      if (fault) throw fault;
      if (!holder.querySelector('.canvas > svg')) continue;
      sheets.push(capture(holder, title));
    }
  } finally {
    root.unmount();
    holder.remove();
  }
  if (sheets.length === 0) throw new Error(`“${title}” has nothing to show for this run.`);
  return sheets;
}
