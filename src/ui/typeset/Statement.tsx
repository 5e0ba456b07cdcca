import { type JSX, useMemo } from 'react';
import { texProblem } from '../../formats/tex';
import type { Problem } from '../../sdp/problem';
import { FittedTex } from './Tex';

export function Statement({ problem, tex }: { problem: Problem; tex?: string }): JSX.Element {
  return <FittedTex tex={useMemo(() => tex ?? texProblem(problem), [problem, tex])} />;
}
