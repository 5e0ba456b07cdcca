import { type JSX, useMemo } from 'react';
import type { Iterate } from '../../../analysis/iterate';
import { addIdentity, multiply } from '../../../linalg/blockMatrix';
import { partsOf } from '../../../sdp/point';
import type { Problem } from '../../../sdp/problem';
import type { Rectangle } from '../../figure/Canvas';
import { HeatMap, TITLE_HEIGHT } from './HeatMap';

interface Props {
  /** The problem that the iterate belongs to. */
  problem: Problem;
  iterate: Iterate;
  box: Rectangle;
  em: number;
}

/** X, Z and ZX − μI, in one row or two, whichever makes them larger. */
export function Matrices({ problem, iterate, box, em }: Props): JSX.Element[] {
  const matrices = useMemo(() => {
    const { X, Z } = partsOf(problem, iterate.point);
    const error = addIdentity(problem.shape, multiply(problem.shape, Z, X), -iterate.mu);
    // Each map is scaled to its largest entry, which would draw rounding noise in full colour.
    if (iterate.meritParts.complementarity <= iterate.roundingLevel) error.fill(0);
    return Object.entries({ X, Z, 'ZX − μI': error });
  }, [problem, iterate]);
  const [width, height] = [box.right - box.left, box.bottom - box.top - 1];
  const gap = 0.4 * em;
  const sideFor = (columns: number): number =>
    Math.min(width / columns - 0.7 * em, (height + gap) / Math.ceil(3 / columns) - gap - TITLE_HEIGHT * em);
  const columns = sideFor(2) > sideFor(3) ? 2 : 3;
  const side = sideFor(columns);
  const pitch = side + gap + TITLE_HEIGHT * em;
  const top = box.top + (height + gap - Math.ceil(3 / columns) * pitch) / 2;
  return matrices.map(([title, matrix], i) => {
    const centre = i < columns ? (i + 0.5) / columns : 0.5;
    return (
      <HeatMap
        key={title}
        title={title}
        shape={problem.shape}
        matrix={matrix}
        left={box.left + centre * width - side / 2}
        top={top + Math.floor(i / columns) * pitch}
        side={side}
        em={em}
      />
    );
  });
}
