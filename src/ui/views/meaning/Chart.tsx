import { type ScaleLinear, scaleLinear } from 'd3-scale';
import { type JSX, type ReactNode, useId } from 'react';
import type { Pair } from '../../../meaning/plane';
import { type Axis, AXES_MARGIN, BoxAxes } from '../../figure/BoxAxes';
import { type Frame, type Pixel, type Rectangle, rectangleProps } from '../../figure/Canvas';
import { tickText } from '../../figure/labels';
import { layOutLegend, Legend, type LegendItem } from '../../figure/Legend';
import { polylinePath } from '../../figure/marks';
import { textWidth } from '../../typeset/segments';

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
  /** Whether a unit is as long on one axis as on the other. */
  isToScale?: boolean;
  children(scales: Scales): ReactNode;
}

/** Renderers lose precision on lines that reach much further, in pixels. */
const FAR = 1e5;

function areaIn(room: Rectangle, em: number, aspect: number | null): Rectangle {
  const [left, top] = [room.left + AXES_MARGIN.left * em, room.top + 0.6 * em];
  const [right, bottom] = [room.right - 0.7 * em, room.bottom - AXES_MARGIN.bottom * em];
  const [width, height] = [right - left, bottom - top];
  const across = aspect ? Math.max(0, width - height * aspect) / 2 : 0;
  const down = aspect ? Math.max(0, height - width / aspect) / 2 : 0;
  return { left: left + across, right: right - across, top: top + down, bottom: bottom - down };
}

/** Linear axes around a drawing, which they clip. */
export function Chart({
  room,
  em,
  names,
  domains: [across, up],
  isToScale,
  children,
}: ChartProps): JSX.Element {
  const clip = useId();
  const area = areaIn(room, em, isToScale ? (across[1] - across[0]) / (up[1] - up[0]) : null);
  const [x, y] = [scaleLinear(across, [area.left, area.right]), scaleLinear(up, [area.bottom, area.top])];
  const axisOf = (name: string, scale: ScaleLinear<number, number>): Axis => {
    const [from, to] = scale.range();
    const ticks = scale.ticks(Math.min(6, Math.max(2, Math.abs(to - from) / (4 * em))));
    return { name, ticks: ticks.map((value) => ({ pixel: scale(value), text: tickText(value) })) };
  };
  const near = (pixel: number): number => Math.min(Math.max(pixel, -FAR), FAR);
  const pixelOf = ([u, v]: Pair): Pixel => [near(x(u)), near(y(v))];
  return (
    <>
      <clipPath id={clip}>
        <rect {...rectangleProps(area)} />
      </clipPath>
      <g clipPath={`url(#${clip})`}>
        {children({ area, pixelOf, pathOf: (points) => polylinePath(points.map(pixelOf)) })}
      </g>
      <BoxAxes x={axisOf(names[0], x)} y={axisOf(names[1], y)} area={area} em={em} />
    </>
  );
}

interface LegendProps {
  frame: Frame;
  items: LegendItem[];
  children(room: Rectangle): ReactNode;
}

/** In ems: the room that an item is given, so that the picture holds still while the numbers in it change. */
const ITEM_WIDTH = 13;

/** A picture above its legend. */
export function WithLegend({ frame: { width, height, em }, items, children }: LegendProps): JSX.Element {
  const legend = layOutLegend(items, width, em);
  const reserved = Math.max(legend.height, (width < items.length * ITEM_WIDTH * em ? 2 : 1) * 1.3 * em);
  const reach = Math.max(...legend.items.map(({ x, label }) => x + (textWidth(label) + 1.5) * em));
  return (
    <>
      {children({ left: 0, top: 0, right: width, bottom: height - reserved })}
      <Legend layout={legend} left={Math.max(0, (width - reach) / 2)} top={height - reserved} em={em} />
    </>
  );
}
