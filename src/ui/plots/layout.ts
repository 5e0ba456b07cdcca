import { ticks } from 'd3-array';
import { type ScaleLinear, scaleLinear } from 'd3-scale';
import type { Frame, Pixel, Rectangle } from '../figure/Canvas';
import { decadeTicks, powerText, tickText } from '../figure/labels';
import { textWidth } from '../typeset/segments';
import type { Domain, Sample } from './spec';

/** Where a plot's samples fall. */
export interface PlotLayout {
  area: Rectangle;
  em: number;
  hasFloor: boolean;
  x: ScaleLinear<number, number>;
  ticks: { text: string; y: number }[];
  /** The height of values that are rounding noise. */
  floor: number;
  y(value: number): number;
  pixelOf(sample: Sample): Pixel;
  isInView(sample: Sample): boolean;
}

/** In ems. The same in all plots, so that their k axes line up, unless long numbers need more. */
const MARGIN = { left: 2.6, right: 6.8, bottom: 1.6 };
const FLOOR_GAP = 1.15;
const MOST_TICKS = 10;

function ticksOf({ isLinear, low, high }: Domain, most: number): { text: string; at: number }[] {
  return isLinear
    ? ticks(low, high, Math.max(2, most / 1.6)).map((at) => ({ at, text: tickText(at) }))
    : decadeTicks(low, high, most).map((at) => ({ at, text: powerText(at) }));
}

export function layOutPlot(domain: Domain, { width, height, em }: Frame, legendHeight: number): PlotLayout {
  const { isLinear, hasFloor } = domain;
  const [top, bottom] = [legendHeight + 0.3 * em, height - MARGIN.bottom * em];
  const floor = bottom - 0.45 * em;
  const lowest = hasFloor ? bottom - FLOOR_GAP * em : bottom;
  const scale = scaleLinear([domain.low, domain.high], [lowest, top]);
  const marked = ticksOf(domain, Math.min(MOST_TICKS, (lowest - top) / (1.45 * em)))
    .map(({ text, at }) => ({ text, y: scale(at) }))
    .filter((tick) => !hasFloor || tick.y < floor - 1.25 * em);
  const left = Math.max(MARGIN.left, ...marked.map(({ text }) => (isLinear ? textWidth(text) + 0.5 : 0)));
  const area: Rectangle = { left: left * em, right: width - MARGIN.right * em, top, bottom };
  const x = scaleLinear([0, domain.lastK], [area.left + 0.45 * em, area.right - 0.3 * em]);
  const y = (value: number): number => {
    if (value === 0 && !isLinear) return floor;
    // Far off the plot, coordinates are capped: renderers are slow on dashed lines a mile long.
    return Math.max(-5 * height, Math.min(scale(isLinear ? value : Math.log10(value)), 5 * height));
  };
  return {
    area,
    em,
    hasFloor,
    x,
    ticks: marked,
    floor,
    y,
    pixelOf: ([k, value]) => [Math.min(x(k), 50 * width), y(value!)],
    isInView: ([k, value]) => value !== null && k <= domain.lastK,
  };
}
