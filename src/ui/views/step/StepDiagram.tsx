import { greatest, range } from 'd3-array';
import { type JSX, useId } from 'react';
import { convergenceRadius, halvingRadius } from '../../../analysis/bounds';
import { gap } from '../../../analysis/geometry/coordinates';
import type { Diagnostics } from '../../../analysis/iterate';
import type { SingularRange } from '../../../linalg/denseMatrix';
import { formatNumber } from '../../../text/numbers';
import { Arrow } from '../../figure/Arrow';
import { type Frame, isWithin, type Pixel, type Rectangle, rectangleProps } from '../../figure/Canvas';
import { type Callout, placeCallouts } from '../../figure/labels';
import { Marks, polylinePath, type Tone } from '../../figure/marks';
import { PlacedLabels } from '../../figure/PlacedLabels';
import { Label } from '../../typeset/Rich';
import { pointsAlong } from '../path/clip';
import { cameraAround, lensOf } from '../path/projection';
import { type Length, Ruler, RULER_HEIGHT } from './Ruler';

interface Place {
  text: string;
  tone: Tone;
  at: Pixel;
}

/** A radius up to this many times the step is worth zooming out for. */
const WORTH_SHOWING = 4;

export function StepDiagram({
  frame: { width, height, em },
  measured,
  sigma,
}: {
  frame: Frame;
  measured: Diagnostics;
  /** Null leaves out the paper's two radii. */
  sigma: SingularRange | null;
}): JSX.Element {
  const id = useId();
  const { step, distance, distanceNoise } = measured;
  const places: Place[] = step
    ? [
        { text: sigma ? 's_τμ' : 's_{μ′}', tone: 'path', at: [0, 0] },
        { text: 's_μ', tone: 'path', at: [-step.pathMove, 0] },
        { text: 's_c', tone: 'run', at: step.before },
        { text: 's_{+}', tone: 'run', at: step.after },
      ]
    : [
        { text: 's_{μ₀}', tone: 'path', at: [0, 0] },
        { text: 's₀', tone: 'run', at: [-distance!, 0] },
      ];
  const radii: Length[] = sigma
    ? [
        { text: 'σ_min²/8σ_max', tone: 'bound', size: halvingRadius(sigma) },
        { text: 'σ_min/2', tone: 'bound', size: convergenceRadius(sigma) },
      ]
    : [];
  const lengths = places
    .map(({ text, tone, at }): Length => ({ text, tone, size: Math.hypot(...at) }))
    .filter(({ size }) => size > distanceNoise!);
  const span = Math.max(...lengths.map(({ size }) => size), 0) || (radii.at(1)?.size ?? 1);
  const framed = Math.max(0, ...radii.map(({ size }) => size).filter((size) => size <= WORTH_SHOWING * span));

  const area: Rectangle = { left: 1, right: width - 1, top: 1, bottom: height - RULER_HEIGHT * em };
  const extremes = [...places.map(({ at }) => at), [-framed, -framed], [framed, framed]];
  const { toPixel } = lensOf(cameraAround(extremes, area, false, 1.35), area, null);
  const [centre, unit] = [toPixel([0, 0]), toPixel([span, 0])[0] - toPixel([0, 0])[0]];
  const circles = radii.map((radius) => ({ ...radius, pixels: (radius.size * unit) / span }));
  const isTooWide = (pixels: number): boolean =>
    pixels > Math.hypot(Math.max(centre[0], width - centre[0]), area.bottom);
  const beyond = circles.filter(({ pixels }) => isTooWide(pixels));
  const pixels = places.map(({ at }) => toPixel(at));
  const arrow = step ? pixels.slice(2) : [];
  const chord = step ? pixels.slice(0, 2) : [];
  const note =
    beyond.length > 0
      ? `${beyond.length === 2 ? 'Both radii lie' : 'The larger radius lies'} beyond the picture, at ${formatNumber(beyond[0].size / span, 2)} times as far.`
      : '';
  const noteBox = { ...area, top: area.bottom - (note ? 1.5 * em : 0) };

  const marks = [...pixels, ...pixels, ...[arrow, chord].flatMap((line) => pointsAlong(line, area, 5))];
  const rimOf = (radius: number): Pixel[] =>
    range(0, 2 * Math.PI, Math.PI / 12).map((angle) => [
      centre[0] + radius * Math.cos(angle),
      centre[1] + radius * Math.sin(angle),
    ]);
  const rims = circles.flatMap(({ pixels: radius }) => rimOf(radius));
  // In whole pixels, since many points of a rim tie, and rounding noise should not choose between them.
  const roomAt = (point: Pixel): number => Math.round(Math.min(...marks.map((mark) => gap(mark, point))));
  const callouts: Callout[] = [
    ...places.map(({ text, tone }, i) => ({ text, tone, at: pixels[i], clearance: 0.35 })),
    ...circles.flatMap(({ text, tone, pixels: radius }) => {
      const at = greatest(
        rimOf(radius).filter((point) => isWithin(area, point, -em)),
        roomAt,
      );
      return at && radius > 0.7 * em ? { text, tone, at, clearance: 0.15 } : [];
    }),
  ];
  return (
    <svg
      width={width}
      height={height}
      role="img"
      aria-label={`The two path points, ${sigma ? 'the' : 'and the'} iterate before and after the step${sigma ? ', and the two radii' : ''}`}
    >
      <defs>
        <clipPath id={`${id}clip`}>
          <rect {...rectangleProps(area)} />
        </clipPath>
      </defs>
      <g clipPath={`url(#${id}clip)`}>
        {circles.map(({ text, pixels: radius }) =>
          isTooWide(radius) ? (
            <rect
              key={text}
              className="radius"
              {...rectangleProps({ left: -9, top: -9, right: width + 9, bottom: height })}
            />
          ) : (
            <circle key={text} className="radius" cx={centre[0]} cy={centre[1]} r={radius} />
          ),
        )}
        <path className="line thick path" d={polylinePath(chord)} />
        {step && <Arrow from={arrow[0]} to={arrow[1]} em={em} tone="run" />}
        <Marks
          at={pixels.filter((_, i) => places[i].tone === 'path')}
          marker="dot"
          tone="path"
          radius={0.4 * em}
        />
        <Marks
          at={pixels.filter((_, i) => places[i].tone === 'run')}
          marker="dot"
          tone="run"
          radius={0.24 * em}
        />
      </g>
      <rect className="axis faint" {...rectangleProps(area)} />
      <PlacedLabels labels={placeCallouts(callouts, area, em, [...marks, ...rims], [noteBox])} />
      <Label
        className="quiet"
        x={0.5 * em}
        y={area.bottom - 0.8 * em}
        text={width > 28 * em ? note : note.replace(/,.*/, '.')}
      />
      {lengths.length + radii.length > 0 && (
        <Ruler
          lengths={[...lengths, ...radii]}
          area={{ ...area, top: area.bottom, bottom: height }}
          em={em}
        />
      )}
    </svg>
  );
}
