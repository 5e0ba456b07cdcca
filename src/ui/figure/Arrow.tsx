import type { JSX } from 'react';
import type { Pixel } from './Canvas';
import { polylinePath, type Tone } from './marks';

interface Props {
  from: Pixel;
  to: Pixel;
  em: number;
  tone: Tone;
}

/** Its tip stops short of the mark that it points at. A short one has a smaller head, and a very short one none. */
export function Arrow({ from, to, em, tone }: Props): JSX.Element {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const size = Math.min(em, length / 1.3);
  const [ux, uy] = [0, 1].map((i) => (size * (to[i] - from[i])) / length);
  const back = (along: number, across: number): Pixel => [
    to[0] - along * ux - across * uy,
    to[1] - along * uy + across * ux,
  ];
  const hasHead = length > 0.6 * em;
  return (
    <>
      <path className={`line ${tone}`} d={polylinePath([from, hasHead ? back(0.9, 0) : to])} />
      {hasHead && (
        <path
          className={`arrowhead ${tone}`}
          d={`${polylinePath([back(0.25, 0), back(1.1, 0.28), back(1.1, -0.28)])}Z`}
        />
      )}
    </>
  );
}
