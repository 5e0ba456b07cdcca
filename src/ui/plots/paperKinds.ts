import type { PlotName } from '../../formats/link/scene';
import { distancePlot } from './distance';
import { meritPlot } from './merit';
import { singularPlot } from './singular';
import type { Plot } from './spec';

/** The plots of the first screen. The others load on demand, with `kinds.ts`. */
export const PAPER_KINDS = {
  merit: meritPlot,
  distance: distancePlot,
  singular: singularPlot,
} satisfies Partial<Record<PlotName, Plot>>;
