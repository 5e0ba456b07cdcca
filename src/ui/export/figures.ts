import type { Iterate } from '../../analysis/iterate';
import { pagesOf } from './pages';
import type { Sheet } from './sheet/sheet';
import { drawSheets } from './studio';
import type { FigureSubject } from './subject';
import type { Task } from './task';
import { writePng } from './write/raster';
import { writeSvg } from './write/svg';

type Writer = (sheets: Sheet[], task: Task) => string | Promise<Blob>;

/** The two with a library behind them load on demand. */
const WRITERS: Record<'svg' | 'png' | 'pdf' | 'gif', Writer> = {
  svg: ([sheet]) => writeSvg(sheet),
  png: ([sheet]) => writePng(sheet),
  pdf: async (sheets, task) => (await import('./write/pdf')).writePdf(sheets, task),
  gif: async (sheets, task) => (await import('./write/gif')).writeGif(sheets, task),
};

export async function exportStill(
  subject: FigureSubject,
  selected: Iterate | undefined,
  format: 'svg' | 'png' | 'pdf',
  task: Task,
): Promise<string | Blob> {
  return WRITERS[format](await drawSheets(subject, [selected], task), task);
}

export async function exportRun(
  subject: FigureSubject,
  format: 'pdf' | 'gif',
  task: Task,
): Promise<string | Blob> {
  return WRITERS[format](await drawSheets(subject, pagesOf(subject.run.iterates), task), task);
}
