import type { JSX } from 'react';
import { isWithin, type Pixel } from '../../figure/Canvas';
import { type Marker, markRadius, Marks, spacedOut, type Tone } from '../../figure/marks';
import { clippedLines } from './clip';
import type { Stop, Track } from './track';
import type { Viewpoint } from './useViewpoint';

interface Props {
  track: Track;
  tone: Tone;
  marker: Marker;
  /** Later iterates are drawn faintly. */
  upTo: number;
  view: Viewpoint;
}

function kindOf({ isOutside, isInner }: Stop): 'outside' | 'inner' | 'inside' {
  return isOutside ? 'outside' : isInner ? 'inner' : 'inside';
}

/** A run: its iterates joined by their steps, each tied to the path point that it aimed at. */
export function TrackMarks({
  track: { stops, rejected },
  tone,
  marker,
  upTo,
  view: { area, em, pixelOf },
}: Props): JSX.Element {
  const placed = stops.map((stop) => ({ ...stop, pixel: pixelOf(stop.at, stop.mu) }));
  const reached = placed.findLastIndex(({ k }) => k <= upTo);
  const radius = 0.26 * em;
  const visible = (pixels: Pixel[]): Pixel[] =>
    spacedOut(
      pixels.filter((pixel) => isWithin(area, pixel, em)),
      1.6 * radius,
    );

  const draw = (from: number, to: number): JSX.Element => {
    const part = placed.slice(from, to);
    const trials = rejected.filter(
      ({ k }) => k >= part[0]?.k && (k <= part.at(-1)!.k || to === placed.length),
    );
    const attempts = trials.map(({ k, mu, at }) => [
      placed.findLast((stop) => stop.k < k)!.pixel,
      pixelOf(at, mu),
    ]);
    const ties =
      tone === 'run' ? part.flatMap(({ aim, mu, pixel }) => (aim ? [[pixel, pixelOf(aim, mu)]] : [])) : [];
    const longTies = ties.filter(([p, q]) => Math.hypot(p[0] - q[0], p[1] - q[1]) > radius);
    const pixelsOf = (kind: ReturnType<typeof kindOf>): Pixel[] =>
      visible(part.filter((stop) => kindOf(stop) === kind).map(({ pixel }) => pixel));
    return (
      <>
        <path className="line hairline faint path" d={clippedLines(longTies, area)} />
        <Marks at={visible(longTies.map(([, aim]) => aim))} marker="dot" tone="path" radius={0.7 * radius} />
        <path className="line thin dashed warning" d={clippedLines(attempts, area)} />
        <Marks
          at={visible(attempts.map(([, end]) => end))}
          marker="hollow"
          tone="warning"
          radius={radius}
          name="rejected"
        />
        <path
          className={`line thin ${tone}`}
          d={clippedLines([placed.slice(Math.max(0, from - 1), to).map(({ pixel }) => pixel)], area)}
        />
        <Marks at={pixelsOf('inner')} marker="ring" tone={tone} radius={0.8 * radius} name="inner" />
        <Marks
          at={pixelsOf('inside')}
          marker={marker}
          tone={tone}
          radius={markRadius(tone, radius)}
          name="inside"
        />
        <Marks at={pixelsOf('outside')} marker="cross" tone="outside" radius={radius} name="outside" />
      </>
    );
  };

  return (
    <g data-track={tone}>
      <g opacity={0.3}>{draw(reached + 1, placed.length)}</g>
      {draw(0, reached + 1)}
    </g>
  );
}
