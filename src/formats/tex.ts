import { toRows } from '../linalg/packing';
import { toDense } from '../linalg/sparse';
import type { Problem } from '../sdp/problem';
import { toScientific } from '../text/numbers';
import type { Affine } from './inequality/affine';
import { type Model, parseModel } from './inequality/parse';
import type { Value } from './inequality/values';
import { modelOf, writeAffine } from './inequality/write';

const GREEK =
  /^(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|phi|chi|psi|omega)$/;
const TEXT_COMMANDS: Record<string, string> = {
  '\\': 'backslash',
  '^': 'asciicircum',
  '~': 'asciitilde',
  '<': 'less',
  '>': 'greater',
  '|': 'bar',
};

/** Someone's text as LaTeX that prints it and does nothing else. */
export function escapeTex(text: string): string {
  return text
    .replace(/[\s\p{C}]+/gu, ' ')
    .replace(/[\\^~<>|{}$&#_%]/g, (character) =>
      TEXT_COMMANDS[character] ? `\\text${TEXT_COMMANDS[character]}{}` : `\\${character}`,
    );
}

export function texNumber(value: number, digits = 4): string {
  // A fraction that was typed, such as 1/3, goes back to being one.
  const denominator = [3, 6, 7, 9, 11, 12].find((q) => Math.round(value * q) / q === value);
  if (denominator && Number(value.toPrecision(10)) !== value && Math.abs(value) < 100) {
    return `${value < 0 ? '-' : ''}\\tfrac{${Math.round(Math.abs(value) * denominator)}}{${denominator}}`;
  }
  const { mantissa, exponent } = toScientific(value, digits);
  return exponent === null ? mantissa : `${mantissa && `${mantissa}{\\times}`}10^{${exponent}}`;
}

function texName(name: string): string {
  const [, stem, index] = /^([a-zα-ω]+)_?(\d*)$/i.exec(name) ?? [];
  if (!stem) return `\\textit{${escapeTex(name)}}`;
  const letter = GREEK.test(stem) ? `\\${stem}` : stem.length > 1 ? `\\mathit{${stem}}` : stem;
  return `{${letter}}${index && `_{${index}}`}`;
}

function texAffine(affine: Affine): string {
  return writeAffine(affine, { number: (value) => texNumber(value, 6), name: texName, space: '' });
}

function texMatrix(cells: string[][]): string {
  return `\\begin{bmatrix}${cells.map((row) => row.join('&')).join('\\\\')}\\end{bmatrix}`;
}

const MAX_ORDER_SHOWN = 8;
const MAX_LINES_SHOWN = 12;

function texValue(value: Value): string {
  if (value.kind === 'matrix') {
    const order = value.rows.length;
    return order > MAX_ORDER_SHOWN
      ? `[\\,${order}\\times${order}\\,]`
      : texMatrix(value.rows.map((row) => row.map(texAffine)));
  }
  const factor = texAffine(value.affine);
  if (value.kind === 'scalar') return factor;
  return `${factor === '1' ? '' : value.affine.size > 1 ? `(${factor})` : factor}I`;
}

function texProgram(goal: string, objective: string, constraints: string[]): string {
  const shown =
    constraints.length > MAX_LINES_SHOWN
      ? [...constraints.slice(0, MAX_LINES_SHOWN - 1), '\\vdots']
      : constraints;
  return `\\begin{aligned}\\${goal}\\;\\;&${objective}\\\\\\text{s.t.}\\;\\;&${shown.join('\\\\&')}\\end{aligned}`;
}

export function texModel({ sign, objective, constraints }: Model): string {
  const lines = constraints.map(({ left, relation, right }) => {
    const isScalar = left.kind === 'scalar' && right.kind === 'scalar';
    const symbol = { '=': '=', '>=': isScalar ? '\\ge' : '\\succeq', '<=': isScalar ? '\\le' : '\\preceq' }[
      relation
    ];
    return `${texValue(left)}${symbol} ${texValue(right)}`;
  });
  return texProgram(sign === 1 ? 'max' : 'min', texAffine(objective), lines);
}

/** The typed problem behind `problem`, with the objective that it has now. */
export function currentModel(problem: Problem): Model {
  const derived = modelOf(problem);
  if (problem.origin.form !== 'inequality') return derived;
  try {
    return { ...parseModel(problem.origin.text), objective: derived.objective };
  } catch {
    // The text of a link or file is only a record; the matrices are what is solved.
    return derived;
  }
}

/** The statement of a problem: in full while that fits a column, and otherwise by its form and sizes. */
export function texProblem(problem: Problem, prefersDual = false): string {
  const { shape, C, A, b, origin } = problem;
  const m = A.length;
  if (origin.form === 'inequality' || ((prefersDual || origin.form === 'sdpa') && shape.order <= 3 && m <= 3))
    return texModel(currentModel(problem));
  if (origin.form === 'sdpa') {
    return texProgram('min', 'c^{\\mathsf T}x', [
      `\\textstyle\\sum_{i=1}^{${m}}x_iF_i\\succeq F_0`,
      `F_i\\in\\mathbb S^{${shape.order}}`,
    ]);
  }
  if (prefersDual) {
    const objective = m <= 3 ? texAffine(modelOf(problem).objective) : 'b^{\\mathsf T}y';
    return texProgram('max', objective, [`C-\\textstyle\\sum_i y_iA_i\\in\\mathbb S^{${shape.order}}_+`]);
  }
  const cone = `X\\in\\mathbb S^{${shape.order}}_+`;
  if (shape.order > 3 || m > 3)
    return texProgram('min', '\\langle C,X\\rangle', [
      ...(m > 0 ? [`\\langle A_i,X\\rangle=b_i,\\;i\\le${m}`] : []),
      cone,
    ]);
  const linear = (matrix: Float64Array): string => {
    const terms = toRows(shape, matrix).flatMap((row, i) =>
      row.map((value, j): [string, number] => [`X${i + 1}${j + 1}`, j < i ? 0 : j > i ? 2 * value : value]),
    );
    return texAffine(new Map(terms.filter(([, value]) => value !== 0)));
  };
  return texProgram('min', linear(C), [
    ...A.map((Ai, i) => `${linear(toDense(Ai, shape.length))}=${texNumber(b[i], 6)}`),
    cone,
  ]);
}
