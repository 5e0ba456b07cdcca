import { extent } from 'd3-array';
import type { JSX } from 'react';
import { type Ellipse, ellipseAt, type InscribedEllipse } from '../../../meaning/ellipse';
import { directions, type Pair, times } from '../../../meaning/plane';
import { formatNumber } from '../../../text/numbers';
import type { LegendItem } from '../../figure/Legend';
import { Marks } from '../../figure/marks';
import { Chart, WithLegend } from './Chart';
import type { PictureProps } from './picture';

/** As a share of the polygon's longer side. */
const PADDING = 0.08;
/** No side of the window is shorter than this share of the other. */
const LEAST_ASPECT = 0.5;

export function describeEllipse({ stretch, centre }: InscribedEllipse): string {
  const moved = centre === null ? '' : ` and moved to ${centre}`;
  return `The unit disc, stretched by ${stretch}${moved}. Faint ellipses are earlier iterates.`;
}

function outlineOf({ stretch, centre }: Ellipse): Pair[] {
  return directions(120)
    .map((u) => times(stretch, u))
    .map(([x, y]) => [centre[0] + x, centre[1] + y]);
}

function windowOf(corners: readonly Pair[]): Pair[] {
  const ends = [0, 1].map((axis) => extent(corners, (corner) => corner[axis]) as [number, number]);
  const longer = Math.max(...ends.map(([low, high]) => high - low));
  return ends.map(([low, high]) => {
    const half = Math.max(high - low, LEAST_ASPECT * longer) / 2 + PADDING * longer;
    return [(low + high) / 2 - half, (low + high) / 2 + half];
  });
}

export function EllipsePicture({
  frame,
  problem,
  meaning,
  selected,
  earlier,
}: PictureProps<InscribedEllipse>): JSX.Element {
  const ellipse = ellipseAt(problem, meaning, selected);
  const [across, up] = windowOf(meaning.corners);
  const area = `area ${formatNumber(ellipse.area, 5)}`;
  const item: LegendItem = ellipse.isInside
    ? { label: area, tone: 'run', dash: 'solid' }
    : { label: `${area}, not inside`, tone: 'outside', dash: 'dashed' };
  return (
    <WithLegend frame={frame} item={item}>
      {(room) => (
        <Chart
          room={room}
          em={frame.em}
          names={['x_1', 'x_2']}
          domains={[across, up]}
          aspect={(across[1] - across[0]) / (up[1] - up[0])}
        >
          {({ pixelOf, pathOf }) => {
            const ringOf = (one: Ellipse): string => `${pathOf(outlineOf(one))}Z`;
            const polygon = `${pathOf(meaning.corners)}Z`;
            return (
              <>
                <path className="set-fill" d={polygon} />
                <path className="set-edge" d={polygon} />
                <path
                  className="line hairline faint run"
                  d={earlier.map((parts) => ringOf(ellipseAt(problem, meaning, parts))).join('')}
                />
                <path className={`tinted ${item.tone}`} d={ringOf(ellipse)} />
                <path className={`line ${item.tone} ${item.dash}`} d={ringOf(ellipse)} />
                <Marks at={[pixelOf(ellipse.centre)]} marker="dot" tone={item.tone} radius={0.2 * frame.em} />
              </>
            );
          }}
        </Chart>
      )}
    </WithLegend>
  );
}
