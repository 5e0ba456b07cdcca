import { type JSX, useMemo } from 'react';
import { texProblem } from '../../formats/tex';
import type { Problem } from '../../sdp/problem';
import { useStore } from '../../state/store';
import { FittedTex } from './Tex';

/** `tex` is a gallery problem's own statement. Once b is dragged, the dual is shown, because b is its objective. */
export function Statement({ problem, tex }: { problem: Problem; tex?: string }): JSX.Element {
  const prefersDual = useStore(({ scene }) => scene.b !== null);
  return (
    <FittedTex tex={useMemo(() => tex ?? texProblem(problem, prefersDual), [problem, tex, prefersDual])} />
  );
}
