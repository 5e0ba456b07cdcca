import type { Pair } from '../../../meaning/plane';
import type { Pixel, Rectangle } from '../../figure/Canvas';

/** The unit disc on the screen, with a title above it. */
export interface Disc {
  box: Rectangle;
  centre: Pixel;
  radius: number;
  titleAt: Pixel;
  pixelOf(point: Pair): Pixel;
}

/** In ems. */
const TITLE_HEIGHT = 1.3;
const MARGIN = 1.5;

export function discIn({ left, top, right, bottom }: Rectangle, em: number): Disc {
  const half = Math.min(right - left, bottom - top - TITLE_HEIGHT * em) / 2;
  const [x, y] = [(left + right) / 2, (top + TITLE_HEIGHT * em + bottom) / 2];
  const radius = Math.max(half - MARGIN * em, half / 2);
  return {
    box: { left, right, top: y - half, bottom: y + half },
    centre: [x, y],
    radius,
    titleAt: [x, y - half - (TITLE_HEIGHT * em) / 2],
    pixelOf: ([u, v]) => [x + radius * u, y - radius * v],
  };
}
