import { range } from 'd3-array';
import { scaleLinear } from 'd3-scale';
import { type JSX, memo, useId, useMemo } from 'react';
import { MAP_COLUMNS, MAP_ROWS, type MapCell, type Outcome } from '../../../analysis/parameterMap';
import { MU_SCALE, TAU_SCALE } from '../../../analysis/sliderScales';
import { AXES_MARGIN, BoxAxes } from '../../figure/BoxAxes';
import {
  type Frame,
  isWithin,
  type Pixel,
  pointerPixel,
  type Rectangle,
  rectangleProps,
} from '../../figure/Canvas';
import { Handle } from '../../figure/Handle';
import { useInteraction } from '../../figure/interaction';
import { type Callout, labelBox, overlaps, powerText } from '../../figure/labels';
import { layOutLegend, Legend, type LegendItem } from '../../figure/Legend';
import { Hatch, polylinePath } from '../../figure/marks';
import { PlacedLabels } from '../../figure/PlacedLabels';
import { ColourBar } from './ColourBar';
import { colourAt, shadeOf } from './colours';
import { borders, type CellGrid, heartlands, OUTCOME_NAMES, patches } from './regions';

const TAU_TICKS: [number, string][] = [
  [0.001, '0.001'],
  [0.01, '0.01'],
  [0.1, '0.1'],
  [0.5, '0.5'],
  [0.9, '0.9'],
  [0.99, '0.99'],
  [0.9999, '1−10^{−4}'],
  [0.999999, '1−10^{−6}'],
];
const FAILURE_FILLS: Partial<Record<Outcome, string>> = {
  'wrong-root': 'var(--wrong-root)',
  missed: 'color-mix(in srgb, var(--wrong-root) 50%, var(--no-convergence))',
  failed: 'var(--no-convergence)',
  unknown: 'var(--rule)',
  'no-start': 'var(--rule)',
};

function textureOf({ outcome, isPredicted }: MapCell): string | null {
  return outcome === 'returned' ? 'dots' : isPredicted ? 'stripes' : null;
}

const Cells = memo(function Cells({
  grid,
  area,
  id,
}: {
  grid: CellGrid;
  area: Rectangle;
  id: string;
}): JSX.Element {
  const [across, up] = [(area.right - area.left) / MAP_COLUMNS, (area.top - area.bottom) / MAP_ROWS];
  const toArea = `translate(${area.left},${area.bottom})scale(${across},${up})`;
  const edges = borders(grid).map((edge) =>
    polylinePath(edge.map(([column, row]) => [area.left + column * across, area.bottom + row * up])),
  );
  return (
    <>
      <g transform={toArea} shapeRendering="crispEdges" data-cells={new Set(grid.flat()).size}>
        {patches(grid, ({ outcome, steps }) => FAILURE_FILLS[outcome] ?? colourAt(shadeOf(steps))).map(
          ([fill, d]) => (
            <path key={fill} d={d} style={{ fill }} />
          ),
        )}
      </g>
      {patches(grid, textureOf).map(([texture, d]) => (
        <g key={texture}>
          <clipPath id={`${id}${texture}-area`}>
            <path transform={toArea} d={d} />
          </clipPath>
          <rect
            {...rectangleProps(area)}
            clipPath={`url(#${id}${texture}-area)`}
            fill={`url(#${id}${texture})`}
          />
        </g>
      ))}
      <path className="region-border" d={edges.join('')} />
    </>
  );
});

/** Each region's name on its largest part, moved inside the map or up and down to clear the others and the marker. */
function regionLabels(
  regions: ReturnType<typeof heartlands>,
  marker: Pixel,
  area: Rectangle,
  em: number,
): Callout[] {
  const taken = [labelBox('00', marker, em)];
  return [...regions]
    .toSorted(([, a], [, b]) => a.area - b.area)
    .flatMap(([outcome, { column, row, area: cells }]) => {
      const text = OUTCOME_NAMES[outcome];
      const half = labelBox(text, [0, 0], em);
      const x = Math.max(
        area.left + half.right,
        Math.min(area.left + ((area.right - area.left) * column) / MAP_COLUMNS, area.right - half.right),
      );
      const y = Math.max(
        area.top + em,
        Math.min(area.bottom + ((area.top - area.bottom) * row) / MAP_ROWS, area.bottom - em),
      );
      const at = [0, 1.4, -1.4, 2.8]
        .map((shift): Pixel => [x, y + shift * em])
        .filter((point) => isWithin(area, point, -0.6 * em))
        .find((point) => !taken.some((box) => overlaps(box, labelBox(text, point, em))));
      if (!at || cells < 4) return [];
      taken.push(labelBox(text, at, em));
      return { text, at, tone: 'ink' };
    });
}

export type Choice = Pick<MapCell, 'tau' | 'mu0'>;

export function isOnMap({ mu0 }: Choice): boolean {
  return mu0 >= MU_SCALE.min && mu0 <= MU_SCALE.max;
}

interface Props {
  frame: Frame;
  grid: CellGrid;
  /** Where the marker stands. */
  choice: Choice;
  onChoose?(choice: Choice): void;
  onHover?(cell: MapCell | null): void;
}

export function MapPicture({
  frame: { width, height, em },
  grid,
  choice,
  onChoose,
  onHover,
}: Props): JSX.Element {
  const id = useId();
  const { setDragging } = useInteraction();
  const regions = useMemo(() => heartlands(grid), [grid]);
  const swatches: [Outcome, ...string[]][] = [
    ['returned', colourAt(0.25), `url(#${id}dots)`],
    ['wrong-root', FAILURE_FILLS['wrong-root']!],
    ['failed', FAILURE_FILLS.failed!],
    ['not-run', colourAt(0.7), `url(#${id}stripes)`],
  ];
  const keys = swatches
    .filter(([outcome]) => regions.has(outcome))
    .map(([outcome, ...swatch]): LegendItem => ({ label: OUTCOME_NAMES[outcome], tone: 'ink', swatch }));
  // The regions are named in place too, so a short map keeps its room.
  const legend = height < 22 * em ? { items: [], height: 0 } : layOutLegend(keys, width - 0.3 * em, em);
  const keyTop = height - legend.height - 2.4 * em;
  const area = useMemo(
    (): Rectangle => ({
      left: AXES_MARGIN.left * em,
      right: width - 0.7 * em,
      top: 0.7 * em,
      bottom: keyTop - (AXES_MARGIN.bottom + 0.2) * em,
    }),
    [width, keyTop, em],
  );
  const x = scaleLinear([0, 1], [area.left, area.right]).clamp(true);
  const y = scaleLinear([0, 1], [area.bottom, area.top]).clamp(true);
  const marker: Pixel = [x(TAU_SCALE.positionOf(choice.tau)), y(MU_SCALE.positionOf(choice.mu0))];

  const cellAt = ([px, py]: Pixel): MapCell | undefined =>
    grid[Math.min(MAP_ROWS - 1, Math.floor(y.invert(py) * MAP_ROWS))][
      Math.min(MAP_COLUMNS - 1, Math.floor(x.invert(px) * MAP_COLUMNS))
    ];

  /** Snaps to the cell's own τ and μ₀, so that the run is the very one that coloured it. */
  function choose(pixel: Pixel): void {
    onChoose?.(
      cellAt(pixel) ?? {
        tau: TAU_SCALE.valueAt(x.invert(pixel[0])),
        mu0: MU_SCALE.valueAt(y.invert(pixel[1])),
      },
    );
  }

  /** To the next cell that way, however coarse the map still is. */
  function nudge([dx, dy]: Pixel): void {
    const along = range(1, 17).map((count): Pixel => [
      marker[0] + count * dx * (x(1 / MAP_COLUMNS) - x(0)),
      marker[1] + count * dy * (y(0) - y(1 / MAP_ROWS)),
    ]);
    choose(along.find((pixel) => cellAt(pixel) !== cellAt(marker)) ?? along[0]);
  }

  return (
    <svg width={width} height={height} role="group" aria-label="Outcomes over τ and μ₀">
      <defs>
        <Hatch id={`${id}stripes`} em={1.4 * em} className="on-colour" />
        <pattern id={`${id}dots`} width={0.36 * em} height={0.36 * em} patternUnits="userSpaceOnUse">
          <circle className="arrowhead outside" cx={0.18 * em} cy={0.18 * em} r={0.07 * em} />
        </pattern>
      </defs>
      <Cells grid={grid} area={area} id={id} />
      <BoxAxes
        x={{
          name: 'τ',
          ticks: TAU_TICKS.map(([value, text]) => ({ pixel: x(TAU_SCALE.positionOf(value)), text })),
        }}
        y={{
          name: 'μ₀',
          ticks: range(-3, 4).map((power) => ({
            pixel: y(MU_SCALE.positionOf(10 ** power)),
            text: powerText(power),
          })),
        }}
        area={area}
        em={em}
      />
      <PlacedLabels labels={regionLabels(regions, marker, area, em)} />
      <rect
        className="surface"
        {...rectangleProps(area)}
        // A finger chooses by a tap or by the marker, so that a swipe scrolls the page.
        onPointerUp={(event) => event.pointerType === 'touch' && choose(pointerPixel(event))}
        onPointerDown={(event) => {
          if (event.pointerType === 'touch') return;
          event.currentTarget.setPointerCapture(event.pointerId);
          setDragging(true);
          choose(pointerPixel(event));
        }}
        onPointerMove={(event) => {
          onHover?.(cellAt(pointerPixel(event)) ?? null);
          if (event.pointerType !== 'touch' && event.currentTarget.hasPointerCapture(event.pointerId))
            choose(pointerPixel(event));
        }}
        onLostPointerCapture={() => setDragging(false)}
        onPointerLeave={() => onHover?.(null)}
      />
      {isOnMap(choice) && (
        <Handle label="Current choice" at={marker} onMove={choose} onNudge={nudge}>
          <circle className="grip run" r={0.55 * em} />
          <circle className="arrowhead run" r={0.25 * em} />
        </Handle>
      )}
      <ColourBar left={0.3 * em} right={Math.min(width, 26 * em)} top={keyTop} em={em} />
      <Legend layout={legend} left={0.2 * em} top={height - legend.height} em={em} />
    </svg>
  );
}
