import type { PlotName } from '../../formats/link/scene';
import { decrementPlot } from './decrement';
import { gapPlot } from './gap';
import { neighbourhoodPlot } from './neighbourhood';
import { PAPER_KINDS } from './paperKinds';
import type { Plot } from './spec';

export const PLOT_KINDS: Record<PlotName, Plot> = {
  ...PAPER_KINDS,
  gap: gapPlot,
  neighbourhood: neighbourhoodPlot,
  decrement: decrementPlot,
};
