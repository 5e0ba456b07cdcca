import type { Room } from './room';

export type PageLayout = 'desk' | 'split' | 'column';

/** Two things can stand side by side from this width on. */
const TWO_COLUMNS = 41;
const THREE_COLUMNS = 68;
/** The least height of a plot with its title and legend. */
const PLOT_HEIGHT = 11;

/** Only the width tells a column from the rest, so that a phone's keyboard cannot change the layout. */
export function pageLayout({ width, height }: Room): PageLayout {
  if (width < TWO_COLUMNS) return 'column';
  return width >= THREE_COLUMNS && height >= 3 * PLOT_HEIGHT + 3 ? 'desk' : 'split';
}

export function hasTwoColumns({ width }: Room): boolean {
  return width >= TWO_COLUMNS;
}

/** Where an embedded page's plots go: all in a stack, one at a time beside the view, or in turn with the views. */
export type PlotPlace = 'stack' | 'beside' | 'in turn';

export function plotPlace({ width, height }: Room, plots: number, hasViews: boolean): PlotPlace {
  const fitsStack = height >= plots * PLOT_HEIGHT;
  if (!hasViews) return fitsStack ? 'stack' : 'in turn';
  if (width < TWO_COLUMNS) return 'in turn';
  return fitsStack && width >= 56 ? 'stack' : 'beside';
}
