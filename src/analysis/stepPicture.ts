import { addTo, distance, dot, norm, plus, scale, type Vector } from '../linalg/vector';
import type { Point } from '../sdp/point';

/** Figure 3.1 for one step, in the plane through s_τμ (the origin), s_μ and the iterate before the step. */
export interface StepPicture {
  /** ‖s_μ − s_τμ‖; s_μ lies on the negative first axis. */
  pathMove: number;
  /** ‖s_c − s_μ‖. */
  offCentre: number;
  before: [number, number];
  /** Turned into the plane about s_τμ, so that its distance from s_τμ is true. */
  after: [number, number];
}

export function pictureOfStep(
  points: Record<'target' | 'departure' | 'before' | 'after', Point>,
): StepPicture {
  const [departure, before, after] = [points.departure, points.before, points.after].map((point) =>
    plus(point, -1, points.target),
  );
  const pathMove = norm(departure);
  const along = scale(departure, pathMove > 0 ? -1 / pathMove : 0);
  const split = (offset: Vector): [number, Vector] => [
    dot(offset, along),
    addTo(offset, -dot(offset, along), along),
  ];
  const [beforeAlong, beforeAcross] = split(before);
  const [afterAlong, afterAcross] = split(after);
  const side = dot(beforeAcross, afterAcross) < 0 ? -1 : 1;
  return {
    pathMove,
    offCentre: distance(points.before, points.departure),
    before: [beforeAlong, norm(beforeAcross)],
    after: [afterAlong, side * norm(afterAcross)],
  };
}
