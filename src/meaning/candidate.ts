import type { Problem } from '../sdp/problem';

export function hasTwoByTwoVariable({ origin }: Problem): boolean {
  return origin.form === 'model' && origin.variables.some(({ rows, columns }) => rows === 2 && columns === 2);
}

/** A test that costs nothing, so that a problem that fails it never loads the recognisers. */
export function mayHaveMeaning(problem: Problem): boolean {
  const { shape, A } = problem;
  const isSparse = shape.blocks.length === 1 && A.every(({ indices }) => indices.length <= shape.order + 1);
  return isSparse || hasTwoByTwoVariable(problem);
}
