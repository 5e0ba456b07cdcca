import type { PointParts } from '../../../sdp/point';
import type { Problem } from '../../../sdp/problem';
import type { Frame, Rectangle } from '../../figure/Canvas';

export interface Hyperplane {
  /** In degrees from the horizontal. */
  angle: number;
  /** Without it the picture is still. */
  onTurn?(angle: number): void;
}

/** What each kind of picture takes. Its points belong to `problem`. */
export interface PictureProps<Kind> {
  frame: Frame;
  problem: Problem;
  meaning: Kind;
  selected: PointParts;
  /** Some of the iterates before it, from the first. */
  earlier: PointParts[];
  /** The run's last, which fixes the point of view. */
  last: PointParts;
  hyperplane: Hyperplane;
}

/** Whether two pictures are larger one above the other than side by side. */
export function isTall(width: number, height: number): boolean {
  return height > 1.15 * width;
}

export function halvesOf({ left, top, right, bottom }: Rectangle): [Rectangle, Rectangle] {
  const [x, y] = [(left + right) / 2, (top + bottom) / 2];
  return isTall(right - left, bottom - top)
    ? [
        { left, top, right, bottom: y },
        { left, top: y, right, bottom },
      ]
    : [
        { left, top, right: x, bottom },
        { left: x, top, right, bottom },
      ];
}
