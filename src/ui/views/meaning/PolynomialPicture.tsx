import { type JSX, useMemo } from 'react';
import type { Pair } from '../../../meaning/plane';
import { type Level, levelAt, type PolynomialBound } from '../../../meaning/polynomial';
import { formatNumber } from '../../../text/numbers';
import { type Rectangle, rectangleProps } from '../../figure/Canvas';
import type { LegendItem } from '../../figure/Legend';
import { Marks } from '../../figure/marks';
import { Chart, WithLegend } from './Chart';
import { halvesOf, type PictureProps } from './picture';
import { type Relief, reliefOf } from './relief';

/** How far the picture reaches below the lowest value, as a share of how far it reaches above. */
const DEPTH = 0.75;
/** Each contour shades what is below it, and the lower ones more. */
const DEEPEST_SHADE = 0.2;

export function describePolynomial({ variables, levelName }: PolynomialBound): string {
  const views = variables.length > 1 ? 'From above, shaded where low, and from the side.   ' : '';
  return `${views}If p − ${levelName} is a sum of squares, then p ≥ ${levelName}.`;
}

function floorOf({ heights: [low, high] }: Relief): number {
  return low - DEPTH * (high - low);
}

interface PartProps {
  room: Rectangle;
  em: number;
  relief: Relief;
  variables: string[];
}

function Contours({ room, em, relief: { domains, levels }, variables }: PartProps): JSX.Element {
  return (
    <Chart room={room} em={em} names={variables} domains={domains} aspect={1}>
      {({ area, pathOf }) => {
        const box = `M${area.left},${area.top}H${area.right}V${area.bottom}H${area.left}Z`;
        return levels.map((rings, i) => {
          const d = rings.map((ring) => `${pathOf(ring)}Z`).join('');
          return (
            <g key={i}>
              <path className="lowland" fillOpacity={DEEPEST_SHADE / (i + 1)} d={box + d} />
              <path className="line hairline quiet" d={d} />
            </g>
          );
        });
      }}
    </Chart>
  );
}

function Profile({
  room,
  em,
  relief,
  variables,
  level,
  earlier,
}: PartProps & { level: Level; earlier: Level[] }): JSX.Element {
  const {
    domains: [across],
    heights: [, high],
    profile,
  } = relief;
  const floor = floorOf(relief);
  const lineAt = ({ gamma }: Level): Pair[] => across.map((x) => [x, gamma]);
  const name = variables.length > 1 ? `least p over ${variables[1]}` : 'p';
  return (
    <Chart
      room={room}
      em={em}
      names={[variables[0], name]}
      domains={[across, [floor, high]]}
      aspect={variables.length > 1 ? 1 : undefined}
    >
      {({ area, pixelOf, pathOf }) => (
        <>
          {level.isBound && (
            <rect
              className="tinted run"
              {...rectangleProps({ ...area, top: pixelOf([0, level.gamma])[1] })}
            />
          )}
          <path
            className="line hairline faint run"
            d={earlier
              .filter(({ isBound }) => isBound)
              .map(lineAt)
              .map(pathOf)
              .join('')}
          />
          <path className="line ink" d={pathOf(profile)} />
          <path className={level.isBound ? 'line run' : 'line dashed outside'} d={pathOf(lineAt(level))} />
          {level.gamma < floor && (
            <Marks
              at={[[(area.left + area.right) / 2, area.bottom - 0.6 * em]]}
              marker="wedge"
              tone={level.isBound ? 'run' : 'outside'}
              radius={0.35 * em}
            />
          )}
        </>
      )}
    </Chart>
  );
}

export function PolynomialPicture({
  frame,
  problem,
  meaning,
  selected,
  earlier,
}: PictureProps<PolynomialBound>): JSX.Element {
  const relief = useMemo(() => reliefOf(meaning), [meaning]);
  const level = levelAt(problem, meaning, selected);
  const gamma = `${meaning.levelName} ≈ ${formatNumber(level.gamma, 5)}`;
  const item: LegendItem = {
    label: level.isBound ? `lower bound ${gamma}` : `${gamma}, infeasible: no bound`,
    tone: level.isBound ? 'run' : 'outside',
    ...(level.gamma < floorOf(relief) ? { marker: 'wedge' } : { dash: level.isBound ? 'solid' : 'dashed' }),
  };
  const shared = { em: frame.em, relief, variables: meaning.variables };
  return (
    <WithLegend frame={frame} item={item}>
      {(room) => {
        const [map, side] = relief.levels.length > 0 ? halvesOf(room) : [null, room];
        return (
          <>
            {map && <Contours room={map} {...shared} />}
            <Profile
              room={side}
              level={level}
              earlier={earlier.map((parts) => levelAt(problem, meaning, parts))}
              {...shared}
            />
          </>
        );
      }}
    </WithLegend>
  );
}
