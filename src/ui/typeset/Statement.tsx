import { type JSX, useMemo } from 'react';
import { texStatement } from '../../formats/statement';
import type { Problem } from '../../sdp/problem';
import { useStore } from '../../state/store';
import { FittedTex } from './Tex';

/** `tex` is a gallery problem's own statement. */
export function Statement({ problem, tex }: { problem: Problem; tex?: string }): JSX.Element {
  const base = useStore(({ scene }) => scene.base);
  return <FittedTex tex={useMemo(() => tex ?? texStatement(problem, base), [problem, base, tex])} />;
}
