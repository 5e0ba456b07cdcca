import { ratio, type Rational, shortestDecimal, toNumber } from '../exact/rational';
import { type ExactVector, exactVector, rounded } from '../exact/vector';
import type { Shape } from '../linalg/shape';
import { type SparseMatrix, toSparse } from '../linalg/sparse';
import type { Problem } from '../sdp/problem';

/** A problem in fractions. Matrices are indexed as their storage is. */
export interface ExactProblem {
  shape: Shape;
  A: ExactVector[];
  b: ExactVector;
  C: ExactVector;
  /** Some numbers fill a double, so they are roundings of others, such as √2, that we cannot know. */
  isRounded: boolean;
}

/** Nobody types this many digits. */
const ROUNDED_DIGITS = 15;

const exactForms = new WeakMap<Problem, ExactProblem>();

/** Reads each number as the fraction that was typed, or else as its shortest decimal. */
export function exactOf(problem: Problem): ExactProblem {
  if (!exactForms.has(problem)) exactForms.set(problem, readExactly(problem));
  return exactForms.get(problem)!;
}

function readExactly({ shape, A, b, C, fractions = [] }: Problem): ExactProblem {
  const known = new Map<number, Rational>();
  for (const text of fractions) {
    const [numerator, denominator] = text.split('/').map(BigInt);
    const fraction = ratio(numerator, denominator);
    known.set(toNumber(fraction), fraction).set(-toNumber(fraction), fraction.neg());
  }
  let isRounded = false;
  const read = (value: number): Rational => {
    if (!known.has(value)) {
      isRounded ||= Number(value.toPrecision(ROUNDED_DIGITS - 1)) !== value && !Number.isSafeInteger(value);
      known.set(value, shortestDecimal(value));
    }
    return known.get(value)!;
  };
  const convert = ({ indices, values }: SparseMatrix): ExactVector =>
    exactVector(Array.from(indices, (index, at) => [index, read(values[at])]));
  return { shape, A: A.map(convert), b: convert(toSparse(b)), C: convert(toSparse(C)), isRounded };
}

/** The problem in doubles, each rounded once. `exactOf` gives the fractions back. */
export function roundedProblem(name: string, exact: ExactProblem): Problem {
  const { shape, A, b, C } = exact;
  const problem: Problem = {
    name,
    shape,
    A: A.map((Ai) => toSparse(rounded(Ai, shape.length))),
    b: rounded(b, A.length),
    C: rounded(C, shape.length),
    origin: { form: 'standard' },
  };
  exactForms.set(problem, exact);
  return problem;
}
