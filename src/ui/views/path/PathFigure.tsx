import type { JSX } from 'react';
import type { FeasibleSet } from '../../../analysis/geometry/feasibleSet';
import type { Problem } from '../../../sdp/problem';
import { Canvas } from '../../figure/Canvas';
import { Blank, Figure } from '../../figure/Figure';
import { useHeld } from '../../figure/useHeld';
import { describeOverlays, describeSet } from './captions';
import { overlaysOf } from './overlays';
import { PathPicture, type PathPictureProps } from './PathPicture';
import { Toolbar } from './Toolbar';

interface Props extends Omit<PathPictureProps, 'frame' | 'set' | 'problem'> {
  /** Null until it has been traced. */
  set: FeasibleSet | null;
  problem: Problem | null;
  failure: string | null;
  hasWebGl: boolean;
  /** Whether an iterate before the last is selected. Hovering does not count, or the text would move the picture. */
  isStepSelected: boolean;
}

export function PathFigure({
  set,
  problem,
  failure,
  hasWebGl,
  isStepSelected,
  ...picture
}: Props): JSX.Element {
  const { run, look, controls } = picture;
  const isPoint = set?.chart.axes.length === 0;
  const excuse = !hasWebGl && set?.dimension === 3 ? 'This browser has no WebGL. ' : '';
  // A line more or less of text would move the picture under the pointer.
  const reading = useHeld(
    set && !isPoint
      ? excuse + describeSet(set) + describeOverlays(overlaysOf(set, run, look.layers), isStepSelected)
      : '',
  );
  const isEmpty = set !== null && !set.inside && !(set.end && run?.iterates.length);
  const waiting = isPoint
    ? `The equations leave the ${set.chart.side} side no freedom: it is at most one point.`
    : isEmpty
      ? `There is nothing to draw on this side${set.isInfeasible ? ': it is empty' : ''}.`
      : 'Tracing the set…';
  return (
    <Figure
      name="path"
      reading={reading}
      aside={controls && <Toolbar set={set} look={look} onLook={controls.look} />}
    >
      {set && problem && !isPoint && !isEmpty ? (
        <Canvas key={`${set.chart.side} ${set.chart.axes.length}`}>
          {(frame) => <PathPicture frame={frame} set={set} problem={problem} {...picture} />}
        </Canvas>
      ) : (
        <Blank text={failure ? `The set could not be drawn: ${failure}` : waiting} />
      )}
    </Figure>
  );
}
