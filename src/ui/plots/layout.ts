import { type ScaleLinear, scaleLinear } from 'd3-scale';
import type { Frame, Pixel, Rectangle } from '../figure/Canvas';
import type { Domain, Sample } from './spec';

/** Where a plot's samples fall. */
export interface PlotLayout {
  area: Rectangle;
  em: number;
  domain: Domain;
  x: ScaleLinear<number, number>;
  /** From a power of ten to a height. */
  decades: ScaleLinear<number, number>;
  /** The height of values that are rounding noise. */
  floor: number;
  y(value: number): number;
  pixelOf(sample: Sample): Pixel;
  isInView(sample: Sample): boolean;
}

/** In ems. The same in all three plots, so that their k axes line up. */
const MARGIN = { left: 2.6, right: 6.8, bottom: 1.6 };
const FLOOR_GAP = 1.15;

export function layOutPlot(domain: Domain, { width, height, em }: Frame, legendHeight: number): PlotLayout {
  const area: Rectangle = {
    left: MARGIN.left * em,
    right: width - MARGIN.right * em,
    top: legendHeight + 0.3 * em,
    bottom: height - MARGIN.bottom * em,
  };
  const floor = area.bottom - 0.45 * em;
  const lowest = domain.hasFloor ? area.bottom - FLOOR_GAP * em : area.bottom;
  const x = scaleLinear([0, domain.lastK], [area.left + 0.45 * em, area.right - 0.3 * em]);
  const decades = scaleLinear([domain.low, domain.high], [lowest, area.top]);
  // Far off the plot, coordinates are capped: renderers are slow on dashed lines a mile long.
  const y = (value: number): number =>
    value === 0 ? floor : Math.max(-5 * height, Math.min(decades(Math.log10(value)), 5 * height));
  return {
    area,
    em,
    domain,
    x,
    decades,
    floor,
    y,
    pixelOf: ([k, value]) => [Math.min(x(k), 50 * width), y(value!)],
    isInView: ([k, value]) => value !== null && k <= domain.lastK,
  };
}
