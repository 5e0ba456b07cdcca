import type { PlotName } from '../../formats/link/scene';
import { distancePlot } from './distance';
import { meritPlot } from './merit';
import { singularPlot } from './singular';
import type { Plot } from './spec';

export const PLOT_KINDS: Record<PlotName, Plot> = {
  merit: meritPlot,
  distance: distancePlot,
  singular: singularPlot,
};
