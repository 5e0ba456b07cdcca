import type { JSX } from 'react';
import type { Coordinates } from '../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import { formatCount } from '../../../text/numbers';
import { isWithin, type Pixel, type Rectangle } from '../../figure/Canvas';
import { type Callout, placeCallouts, powerText } from '../../figure/labels';
import { Marks, polylinePath, spacedOut } from '../../figure/marks';
import { PlacedLabels } from '../../figure/PlacedLabels';
import { clippedLines, pointsAlong } from './clip';
import type { Stop, Track } from './track';
import type { Viewpoint } from './useViewpoint';

interface Props {
  set: FeasibleSet;
  track: Track | undefined;
  view: Viewpoint;
}

/** A tick at each power of ten, where it stands clear of the others and of the two ends. */
function visibleTicks({
  set,
  view: { area, em, pixelOf },
}: Props): { power: number; pixel: Pixel; across: Pixel }[] {
  if (set.chart.axes.length === 1) return [];
  const taken = [set.optimum, set.centre].flatMap((at) => (at ? [pixelOf(at)] : []));
  return set.path.flatMap(({ mu, at }, i) => {
    const power = Math.round(Math.log10(mu));
    if (i === 0 || mu !== Number(`1e${power}`)) return [];
    const [pixel, from] = [pixelOf(at), pixelOf(set.path[i - 1].at)];
    const length = Math.hypot(pixel[0] - from[0], pixel[1] - from[1]);
    if (
      !isWithin(area, pixel) ||
      length === 0 ||
      taken.some(([x, y]) => Math.hypot(x - pixel[0], y - pixel[1]) < 1.1 * em)
    )
      return [];
    taken.push(pixel);
    return {
      power,
      pixel,
      across: [
        ((from[1] - pixel[1]) / length) * 0.45 * em,
        ((pixel[0] - from[0]) / length) * 0.45 * em,
      ] as const,
    };
  });
}

/** The true path, through its own samples and the points that the iterates aimed at. */
function pathPixels({ set, track, view: { pixelOf } }: Props): Pixel[] {
  const aims = (track?.stops ?? []).flatMap(({ mu, aim }) => (aim ? { mu, at: aim } : []));
  const samples = [...set.path, ...aims].toSorted((a, b) => b.mu - a.mu);
  return [
    ...(set.centre && set.chart.axes.length > 1 ? [pixelOf(set.centre)] : []),
    ...samples.map(({ at, mu }) => pixelOf(at, mu)),
  ];
}

export function TruePath(props: Props): JSX.Element {
  const { area } = props.view;
  const ticks = visibleTicks(props).map(({ pixel: [x, y], across: [dx, dy] }) =>
    polylinePath([
      [x - dx, y - dy],
      [x + dx, y + dy],
    ]),
  );
  return (
    <>
      <path
        className="line thick path"
        d={clippedLines([spacedOut(pathPixels(props), 0.5)], area)}
        data-central-path
      />
      <path className="line path" d={ticks.join('')} />
    </>
  );
}

/** The two ends of the path. They go on top, since the iterates pile up on one of them. */
export function Ends({ set, view: { area, em, pixelOf } }: Omit<Props, 'track'>): JSX.Element {
  const visible = (at: Coordinates | null): Pixel[] =>
    at && set.chart.axes.length > 1 ? [pixelOf(at)].filter((pixel) => isWithin(area, pixel, em)) : [];
  return (
    <>
      <Marks at={visible(set.centre)} marker="plus" tone="ink" radius={0.3 * em} name="centre" />
      <Marks at={visible(set.optimum)} marker="star" tone="ink" radius={0.27 * em} name="optimum" />
    </>
  );
}

interface CalloutsProps extends Props {
  selected: Stop | undefined;
  extra: Callout[];
  /** Other curves to keep clear of. */
  curves: Pixel[][];
  reserved: Rectangle[];
}

/** The names of things, placed clear of each other and, where they can be, of the curves. */
export function Callouts(props: CalloutsProps): JSX.Element {
  const { set, track, selected, view, extra, curves, reserved } = props;
  const { area, em, pixelOf } = view;
  const isInterval = set.chart.axes.length === 1;
  const [first, last] = [track?.stops[0], track?.stops.at(-1)];
  const wanted: (Callout | false | null | undefined)[] = [
    set.optimum && { text: set.end!, at: pixelOf(set.optimum, last?.mu), tone: 'ink', clearance: 0.8 },
    last &&
      track?.isWrongRoot && {
        text: 'wrong root',
        at: pixelOf(last.at, last.mu),
        tone: 'outside',
        clearance: 0.8,
      },
    first && { text: 'start', at: pixelOf(first.at, first.mu), tone: 'run', clearance: 0.8 },
    selected &&
      selected !== first &&
      selected !== last && {
        text: `k = ${formatCount(selected.k)}`,
        at: pixelOf(selected.at, selected.mu),
        tone: 'run',
        clearance: 0.7,
      },
    set.centre &&
      !isInterval && { text: 'analytic centre', at: pixelOf(set.centre), tone: 'ink', clearance: 0.6 },
    ...extra,
    ...visibleTicks(props).map(({ power, pixel }): Callout => ({
      text: `μ = ${powerText(power)}`,
      at: pixel,
      tone: 'path',
      clearance: 0.55,
    })),
  ];
  const steps = (track?.stops ?? []).map(({ at, mu }) => pixelOf(at, mu));
  const marks = [
    ...[pathPixels(props), steps].flatMap((line) => pointsAlong(spacedOut(line, 4), area, 4)),
    ...curves.flatMap((line) => pointsAlong(spacedOut(line, 10), area, 12)),
  ];
  const callouts = wanted.flatMap((callout) => (callout && isWithin(area, callout.at) ? callout : []));
  return <PlacedLabels labels={placeCallouts(callouts, area, em, marks, reserved)} />;
}
