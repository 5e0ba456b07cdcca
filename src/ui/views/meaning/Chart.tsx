import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { type JSX, type ReactNode, useId } from 'react';
import type { Pair } from '../../../meaning/plane';
import { type Axis, AXES_MARGIN, BoxAxes } from '../../figure/BoxAxes';
import { type Frame, type Pixel, type Rectangle, rectangleProps } from '../../figure/Canvas';
import { tickText } from '../../figure/labels';
import { layOutLegend, Legend, type LegendItem } from '../../figure/Legend';
import { polylinePath } from '../../figure/marks';

export interface Scales {
  area: Rectangle;
  pixelOf(point: Pair): Pixel;
  pathOf(points: readonly Pair[]): string;
}

interface ChartProps {
  room: Rectangle;
  em: number;
  names: readonly string[];
  domains: readonly Pair[];
  /** Width over height. Without it the chart fills its room. */
  aspect?: number;
  children(scales: Scales): ReactNode;
}

/** Renderers lose precision on lines that reach much further, in pixels. */
const FAR = 1e5;

function areaIn(room: Rectangle, em: number, aspect?: number): Rectangle {
  const [left, top] = [room.left + AXES_MARGIN.left * em, room.top + 0.6 * em];
  const [right, bottom] = [room.right - 0.7 * em, room.bottom - AXES_MARGIN.bottom * em];
  const [width, height] = [right - left, bottom - top];
  const across = aspect ? Math.max(0, width - height * aspect) / 2 : 0;
  const down = aspect ? Math.max(0, height - width / aspect) / 2 : 0;
  return { left: left + across, right: right - across, top: top + down, bottom: bottom - down };
}

/** Linear axes around a drawing, which they clip. */
export function Chart({ room, em, names, domains: [across, up], aspect, children }: ChartProps): JSX.Element {
  const clip = useId();
  const placed = areaIn(room, em, aspect);
  // The axes put their name at the left edge, so the chart is drawn there and then moved.
  const shift = placed.left - AXES_MARGIN.left * em;
  const area = { ...placed, left: placed.left - shift, right: placed.right - shift };
  const [x, y] = [scaleLinear(across, [area.left, area.right]), scaleLinear(up, [area.bottom, area.top])];
  const axisOf = (name: string, scale: ScaleLinear<number, number>): Axis => {
    const [from, to] = scale.range();
    const ticks = scale.ticks(Math.min(6, Math.max(3, Math.abs(to - from) / (4 * em))));
    return { name, ticks: ticks.map((value) => ({ pixel: scale(value), text: tickText(value) })) };
  };
  const near = (pixel: number): number => Math.min(Math.max(pixel, -FAR), FAR);
  const pixelOf = ([u, v]: Pair): Pixel => [near(x(u)), near(y(v))];
  return (
    <g transform={`translate(${shift},0)`}>
      <clipPath id={clip}>
        <rect {...rectangleProps(area)} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        {children({ area, pixelOf, pathOf: (points) => polylinePath(points.map(pixelOf)) })}
      </g>
      <BoxAxes x={axisOf(names[0], x)} y={axisOf(names[1], y)} area={area} em={em} />
    </g>
  );
}

interface LegendProps {
  frame: Frame;
  item: LegendItem;
  children(room: Rectangle): ReactNode;
}

/** A picture under a line on what the iterate shows. It is inside the SVG, so that an export takes it along. */
export function WithLegend({ frame: { width, height, em }, item, children }: LegendProps): JSX.Element {
  const legend = layOutLegend([item], width, em);
  return (
    <>
      <Legend layout={legend} left={0} top={0} em={em} />
      {children({ left: 0, top: legend.height, right: width, bottom: height })}
    </>
  );
}
