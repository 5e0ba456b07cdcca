import { range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { type JSX, memo, useMemo } from 'react';
import type { Iterate } from '../../../analysis/iterate';
import { formatCount } from '../../../text/numbers';
import { type Pixel, type Rectangle, rectangleProps } from '../../figure/Canvas';
import { decadeTicks, powerText } from '../../figure/labels';
import { layOutLegend, Legend } from '../../figure/Legend';
import { Marks, polylinePath, spacedOut } from '../../figure/marks';
import { StepAxis, StepCursor } from '../../figure/StepAxis';
import { useHeld } from '../../figure/useHeld';
import { Label } from '../../typeset/Rich';

const SIDES = [
  { field: 'eigenvaluesX', label: 'of X', tone: 'x', dash: 'solid', marker: 'dot' },
  { field: 'eigenvaluesZ', label: 'of Z', tone: 'z', dash: 'dashed', marker: 'square' },
] as const;

/** Powers of ten: everything under `zero` in size counts as 0, and the axis reaches `top` up and `bottom` down. */
interface Extent {
  zero: number;
  top: number;
  bottom: number | null;
  lastK: number;
}

function extentOf(iterates: readonly Iterate[]): Extent {
  let [least, most, lowest] = [Infinity, 0, 0];
  for (const value of iterates.flatMap(({ eigenvaluesX, eigenvaluesZ }) => [
    ...eigenvaluesX,
    ...eigenvaluesZ,
  ])) {
    least = Math.min(least, Math.abs(value));
    most = Math.max(most, value);
    lowest = Math.min(lowest, value);
  }
  const size = Math.log10(Math.max(most, -lowest, 1e-30));
  const zero = Math.max(Math.log10(least) - 0.5, size - 14.5);
  const below = Math.log10(-lowest);
  return {
    zero,
    top: Math.max(Math.log10(most), zero + 1) + 0.3,
    bottom: below > zero ? below + 0.3 : null,
    lastK: Math.max(1, iterates.at(-1)!.k),
  };
}

/** The height of the band that stands for zero, in ems. */
const ZERO_BAND = 1.3;

function signedLog(
  { zero, top, bottom }: Extent,
  area: Rectangle,
  em: number,
): { y(value: number): number; perDecade: number } {
  const perDecade = (area.bottom - area.top - ZERO_BAND * em) / (top - zero + (bottom ?? zero) - zero);
  const middle = area.top + (top - zero) * perDecade + (ZERO_BAND * em) / 2;
  return {
    perDecade,
    y(value) {
      const decades = Math.log10(Math.abs(value)) - zero;
      const y =
        decades > 0 ? middle - Math.sign(value) * (decades * perDecade + (ZERO_BAND * em) / 2) : middle;
      return Math.max(area.top, Math.min(y, area.bottom));
    },
  };
}

const Curves = memo(function Curves(props: {
  iterates: readonly Iterate[];
  x(k: number): number;
  y(value: number): number;
  lastK: number;
}): JSX.Element[] {
  const { iterates, x, y, lastK } = props;
  const order = iterates[0].eigenvaluesX.length;
  const shown = iterates.filter(({ k }) => k <= lastK);
  return SIDES.map(({ field, tone, dash }) => {
    const curves = range(order).map((i) =>
      polylinePath(
        spacedOut(
          shown.map((iterate): Pixel => [x(iterate.k), y(iterate[field][i])]),
          2,
        ),
      ),
    );
    return (
      <path
        key={tone}
        className={`line ${order > 12 ? 'thin' : ''} ${dash} ${tone}`}
        d={curves.join('')}
        data-series={field}
      />
    );
  });
});

interface Props {
  iterates: readonly Iterate[];
  selected: Iterate;
  box: Rectangle;
  em: number;
}

/** The eigenvalues along the run and, on the same axis, those of the selected iterate pair by pair. */
export function Spectra({ iterates, selected, box: { top, bottom, right }, em }: Props): JSX.Element {
  const extent = useHeld(useMemo(() => extentOf(iterates), [iterates]));
  const { area, x, y, perDecade } = useMemo(() => {
    const plot = { left: 3.3 * em, right: 0.66 * right, top: top + 1.7 * em, bottom: bottom - 1.8 * em };
    return {
      area: plot,
      x: scaleLinear([0, extent.lastK], [plot.left, plot.right]),
      ...signedLog(extent, plot, em),
    };
  }, [extent, top, bottom, right, em]);
  const pairs = { ...area, left: area.right + 2.2 * em, right: right - 0.3 * em };
  const order = selected.eigenvaluesX.length;
  const pairX = scaleLinear([-0.6, order - 0.4], [pairs.left, pairs.right]);
  const ticksUpTo = (sign: number, end: number): { at: number; text: string }[] =>
    decadeTicks(
      extent.zero + (0.7 * em) / perDecade,
      end,
      Math.min(8, ((end - extent.zero) * perDecade) / (1.7 * em) - 0.5),
    ).map((power) => ({ at: y(sign * 10 ** power), text: (sign < 0 ? '−' : '') + powerText(power) }));
  const ticks = [
    ...ticksUpTo(1, extent.top),
    { at: y(0), text: '≈ 0' },
    ...(extent.bottom === null ? [] : ticksUpTo(-1, extent.bottom)),
  ];
  const links = range(order).map((i) =>
    polylinePath(SIDES.map(({ field }): Pixel => [pairX(i), y(selected[field][i])])),
  );
  return (
    <g>
      <Legend layout={layOutLegend([...SIDES], Infinity, em)} left={area.left} top={top} em={em} />
      {[area, pairs].map((panel) => (
        <g key={panel.left}>
          <rect
            className="floor"
            {...rectangleProps({
              ...panel,
              top: y(0) - (ZERO_BAND * em) / 2,
              bottom: y(0) + (ZERO_BAND * em) / 2,
            })}
          />
          <path className="grid" d={ticks.map(({ at }) => `M${panel.left},${at}H${panel.right}`).join('')} />
        </g>
      ))}
      {ticks.map(({ at, text }) => (
        <Label key={text} className="quiet" x={area.left - 0.3 * em} y={at} textAnchor="end" text={text} />
      ))}
      <StepAxis x={x} area={area} em={em} />
      <Curves iterates={iterates} x={x} y={y} lastK={extent.lastK} />
      <StepCursor x={x} area={area} k={selected.k} />
      <path className="axis" d={`M${pairs.left},${pairs.top}V${pairs.bottom}H${pairs.right}`} />
      <path className="line hairline quiet" d={links.join('')} />
      {SIDES.map(({ field, tone, marker }) => (
        <Marks
          key={tone}
          at={range(order).map((i) => [pairX(i), y(selected[field][i])])}
          marker={marker}
          tone={tone}
          radius={(order > 20 ? 0.13 : 0.27) * em}
        />
      ))}
      <Label
        className="quiet"
        x={pairs.right}
        y={top + 0.65 * em}
        textAnchor="end"
        text={selected.k < 1000 ? `pairs at k = ${formatCount(selected.k)}` : 'pairs'}
      />
    </g>
  );
}
