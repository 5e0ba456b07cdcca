import { toRows } from '../linalg/packing';
import { toDense } from '../linalg/sparse';
import { authorSide, dualNames, vocabulary } from '../sdp/origin';
import type { Problem, Side } from '../sdp/problem';
import { entryName } from '../text/names';
import { SUCH_THAT, texAffine, texGoal, texMatrix, texNumber, texProgram } from './tex';
import { dualOf } from './writtenOut';

/** In coefficients. More than this is no longer a blackboard problem. */
const LARGEST_WRITTEN = 400;

export function fitsBlackboard({ shape, A }: Problem): boolean {
  return A.reduce((sum, { values }) => sum + values.length, shape.length) <= LARGEST_WRITTEN;
}

/** One side of the standard form: in full while that fits a column, and otherwise by its form and sizes. */
export function texStandardForm(problem: Problem, side: Side = authorSide(problem)): string {
  const { shape, A } = problem;
  const isSmall =
    vocabulary(problem) === 'variables' ? fitsBlackboard(problem) : shape.order <= 3 && A.length <= 3;
  if (side === 'primal') return isSmall ? primalInFull(problem) : primalInOutline(problem);
  return isSmall ? dualInFull(problem) : dualInOutline(problem);
}

function dualInFull(problem: Problem): string {
  const { sense, objective, blocks } = dualOf(problem);
  const lines = blocks.map((rows) =>
    rows.length === 1 ? `${texAffine(rows[0][0])}\\ge0` : `${texMatrix(rows, texAffine)}\\succeq0`,
  );
  return texProgram([texGoal(sense), [texAffine(objective)]], [SUCH_THAT, lines]);
}

function dualInOutline(problem: Problem): string {
  const { order } = problem.shape;
  const m = problem.A.length;
  if (vocabulary(problem) === 'sdpa')
    return texProgram(
      ['\\min', ['c^{\\mathsf T}x']],
      [SUCH_THAT, [`\\textstyle\\sum_{i=1}^{${m}}x_iF_i\\succeq F_0`, `F_i\\in\\mathbb S^{${order}}`]],
    );
  const objective = m <= 3 && !dualNames(problem) ? texAffine(dualOf(problem).objective) : 'b^{\\mathsf T}y';
  return texProgram(
    ['\\max', [objective]],
    [SUCH_THAT, [`C-\\textstyle\\sum_i y_iA_i\\in\\mathbb S^{${order}}_+`]],
  );
}

function primalInOutline({ shape, A }: Problem): string {
  const constraints = A.length > 0 ? [`\\langle A_i,X\\rangle=b_i,\\;i\\le${A.length}`] : [];
  return texProgram(
    ['\\min', ['\\langle C,X\\rangle']],
    [SUCH_THAT, [...constraints, `X\\in\\mathbb S^{${shape.order}}_+`]],
  );
}

function primalInFull({ shape, C, A, b }: Problem): string {
  const linear = (matrix: Float64Array): string => {
    const terms = toRows(shape, matrix).flatMap((row, i) =>
      row.map((value, j): [string, number] => [
        entryName('X', [i + 1, j + 1]),
        j < i ? 0 : j > i ? 2 * value : value,
      ]),
    );
    return texAffine(new Map(terms.filter(([, value]) => value !== 0)));
  };
  const constraints = A.map((Ai, i) => `${linear(toDense(Ai, shape.length))}=${texNumber(b[i], 6)}`);
  return texProgram(
    ['\\min', [linear(C)]],
    [SUCH_THAT, [...constraints, `X\\in\\mathbb S^{${shape.order}}_+`]],
  );
}
