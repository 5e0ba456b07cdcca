import { least } from 'd3-array';
import { type JSX, type KeyboardEvent, memo, type MouseEvent, useId, useMemo, useRef } from 'react';
import { gap } from '../../../analysis/geometry/coordinates';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import type { RunRecord } from '../../../analysis/record';
import type { Problem } from '../../../sdp/problem';
import { AXES_MARGIN } from '../../figure/BoxAxes';
import {
  type Frame,
  isWithin,
  type Pixel,
  pointerPixel,
  type Rectangle,
  rectangleProps,
} from '../../figure/Canvas';
import { ARROWS } from '../../figure/Handle';
import { useInteraction } from '../../figure/interaction';
import type { Callout } from '../../figure/labels';
import { layOutLegend, Legend } from '../../figure/Legend';
import { Marks, pinStyle } from '../../figure/marks';
import { useHeld } from '../../figure/useHeld';
import { IconButton } from '../../Icon';
import { PlaneAxes, solidAxes } from './axes';
import { axisNames, pathLegend } from './captions';
import { Cuts, Ray, rayEnds } from './Certificate';
import { clippedLines } from './clip';
import { Compass, compassBox } from './Compass';
import { destinationOf } from './framing';
import { useGestures } from './gestures';
import { Callouts, Ends, TruePath } from './landmarks';
import { type Look, type PathControls, zoomAfter } from './look';
import { angleOf, levelLine, turned } from './objective';
import { Ellipsoid, ellipsoidCurves, lineOf, moveCallouts, Moves, NarrowRegion } from './OverlayMarks';
import { movesFrom, overlaysOf, useDikin } from './overlays';
import { IntervalSet, PlaneSet } from './PlaneSet';
import { lensOf } from './projection';
import { Solid } from './Solid';
import { StartHandle } from './StartHandle';
import { type Tracer, useOutlineRequest } from './tracer';
import { type Stop, trackOf } from './track';
import { TrackMarks } from './TrackMarks';
import { useViewpoint } from './useViewpoint';

const ZOOM_STEP = 1.5;

function ignore(): void {}

export interface PathPictureProps {
  frame: Frame;
  set: FeasibleSet;
  /** The version of the problem that `set` was made for. */
  problem: Problem;
  run: RunRecord | null;
  pins: readonly RunRecord[];
  selectedK: number | undefined;
  look: Look;
  Tracer: Tracer;
  controls?: PathControls;
}

export const PathPicture = memo(function PathPicture({
  frame: { width, height, em },
  set,
  problem,
  run,
  pins,
  selectedK,
  look,
  Tracer,
  controls,
}: PathPictureProps): JSX.Element {
  const { layers, follow } = look;
  const { hover, select } = useInteraction();
  const tracks = useMemo(
    () => (run ? [run, ...pins].map((record) => trackOf(record, set)) : []),
    [run, pins, set],
  );
  const svg = useRef<SVGSVGElement>(null);
  const clipId = useId();
  const dimension = set.chart.axes.length;
  const track = tracks.at(0);
  const selected = track?.stops.find(({ k }) => k === selectedK);
  const upTo = selected === track?.stops.at(-1) ? Infinity : (selectedK ?? Infinity);

  const overlays = overlaysOf(set, run, layers);
  const dikin = useDikin(set, overlays.hasDikin ? run : null, selectedK);
  const moves = track && selected ? movesFrom(track, selected, overlays.arrows) : [];

  const legend = layOutLegend(pathLegend(set, tracks, layers, overlays), width - 0.5 * em, em);
  const legendHeight = useHeld(legend.height);
  const area = useMemo((): Rectangle => {
    const margin = dimension === 3 ? { left: 0, bottom: 0.3 } : AXES_MARGIN;
    return {
      left: margin.left * em,
      right: width - 0.4 * em,
      top: 1,
      bottom: height - legendHeight - margin.bottom * em,
    };
  }, [dimension, width, height, em, legendHeight]);
  const [view, target] = useViewpoint(set, tracks, selected, area, em, look, {
    glides: controls !== undefined,
    isStartGiven: run?.settings.start === 'point',
  });
  const { flattening, pixelOf } = view;
  const { window } = lensOf(target, area, null);
  const request = useOutlineRequest(set, flattening.fromPage(window.min), flattening.fromPage(window.max));

  const gesture = (from: Pixel, to: Pixel, factor: number, isPlainDrag: boolean): void =>
    dimension === 3 && isPlainDrag
      ? controls?.turnBy([to[0] - from[0], to[1] - from[1]])
      : controls?.look(
          { follow: false, zoom: zoomAfter(view.camera, view.lens, from, to, factor) },
          'camera',
        );
  useGestures(svg, gesture);
  const middle: Pixel = [(area.left + area.right) / 2, (area.top + area.bottom) / 2];
  const zoomBy = (factor: number): void => gesture(middle, middle, factor, false);

  function onKeyDown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const factor = { '+': ZOOM_STEP, '=': ZOOM_STEP, '-': 1 / ZOOM_STEP }[event.key];
    if ((!arrow && !factor) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (factor) zoomBy(factor);
    else gesture(middle, [middle[0] - 2 * em * arrow[0], middle[1] - 2 * em * arrow[1]], 1, !event.shiftKey);
  }

  function nearestK(event: MouseEvent): number | null {
    const pointer = pointerPixel(event);
    const offsetOf = ({ at, mu }: Stop): number => Math.round(gap(pixelOf(at, mu), pointer));
    const nearest = least(track?.stops ?? [], offsetOf);
    return nearest && offsetOf(nearest) < 1.5 * em ? nearest.k : null;
  }

  const names = useMemo(() => axisNames(problem, set), [problem, set]);
  const box =
    dimension === 3 && set.extent ? solidAxes(set.extent, names, view) : { lines: [], callouts: [] };
  const level = selected ? levelLine(set.gain, selected, view) : [];
  const ellipsoid = selected && dikin ? ellipsoidCurves(selected, dikin, view) : [];
  const ray = rayEnds(set, view);
  const compass = compassBox(view, dimension === 1);
  const zoomButtons = {
    left: area.right - 4.6 * em,
    right: width,
    top: area.bottom - 2.6 * em,
    bottom: height,
  };

  return (
    <>
      {set.mesh && <Solid mesh={set.mesh} view={view} onFailure={controls?.onWebGlFailure ?? ignore} />}
      <svg
        ref={svg}
        className="pannable"
        width={width}
        height={height}
        role="group"
        aria-label="The set, the path and the iterates. Arrow keys move the view; plus and minus zoom."
        tabIndex={0}
        onKeyDown={onKeyDown}
        // In follow mode the picture moves with the selection, so hovering would chase its own tail.
        onPointerMove={(event) => hover(follow ? null : nearestK(event))}
        onPointerLeave={() => hover(null)}
        onClick={(event) => nearestK(event) !== null && select(nearestK(event)!)}
      >
        <clipPath id={clipId}>
          <rect {...rectangleProps(area)} />
        </clipPath>
        <Tracer request={request}>
          {(outline) => (
            <>
              <g clipPath={`url(#${clipId})`}>
                {outline && <PlaneSet shape={outline} layers={layers} view={view} />}
                {set.shadow && <PlaneSet shape={set.shadow} layers={layers} view={view} />}
                <Cuts cuts={set.cuts} view={view} />
                {set.interval && <IntervalSet ends={set.interval} view={view} />}
                {overlays.narrow === 'drawn' && <NarrowRegion set={set} view={view} />}
                {ellipsoid.length > 0 && <Ellipsoid curves={ellipsoid} view={view} />}
                <path className="axis faint" d={clippedLines(box.lines, area)} />
                <path className="line thin dashed objective" d={clippedLines([level], area)} />
                <TruePath set={set} track={track} view={view} />
                {tracks.slice(1).map((pin, i) => (
                  <TrackMarks key={i} track={pin} {...pinStyle(i)} upTo={upTo} view={view} />
                ))}
                {track && <TrackMarks track={track} tone="run" marker="dot" upTo={upTo} view={view} />}
                <Moves moves={moves} view={view} />
                <Ends set={set} view={view} />
                <Ray ends={ray} em={em} />
                {selected && (
                  <Marks
                    at={[pixelOf(selected.at, selected.mu)].filter((at) => isWithin(area, at))}
                    marker="ring"
                    tone="ink"
                    radius={0.62 * em}
                    name="selected"
                  />
                )}
              </g>
              {dimension < 3 && (
                <PlaneAxes
                  view={view}
                  names={names}
                  anchor={destinationOf(set, track) ?? set.gain.map(() => 0)}
                />
              )}
              <Callouts
                set={set}
                track={track}
                view={view}
                selected={selected}
                extra={[
                  ...moveCallouts(moves, view),
                  ...box.callouts,
                  ...ray
                    .slice(1)
                    .map((at): Callout => ({ text: 'ray', at, tone: 'objective', clearance: 0.8 })),
                ]}
                curves={[
                  outline ? [...outline.boundary, outline.boundary[0]].map(({ at }) => pixelOf(at)) : [],
                  (set.shadow ?? []).map((at) => pixelOf(at)),
                  ray,
                  level,
                  ...ellipsoid.slice(0, 1),
                  ...moves.map((move) => lineOf(move, view)),
                  ...box.lines,
                ]}
                reserved={[compass, zoomButtons]}
              />
            </>
          )}
        </Tracer>
        {set.end !== 'largest margin' && set.end !== 'least violation' && (
          <Compass
            box={compass}
            em={em}
            angle={angleOf(set.gain, flattening)}
            isTwoWay={dimension === 1}
            onTurn={(angle) => controls?.moveObjective(turned(set.gain, flattening, angle))}
          />
        )}
        {track?.stops[0] && <StartHandle start={track.stops[0]} view={view} onMove={controls?.moveStart} />}
        <Legend layout={legend} left={0.3 * em} top={height - legend.height} em={em} />
      </svg>
      {controls && (
        <div className="zoom-buttons" style={{ right: width - area.right, bottom: height - area.bottom }}>
          <IconButton icon="minus" label="Zoom out" onClick={() => zoomBy(1 / ZOOM_STEP)} />
          <IconButton icon="plus" label="Zoom in" onClick={() => zoomBy(ZOOM_STEP)} />
        </div>
      )}
    </>
  );
});
