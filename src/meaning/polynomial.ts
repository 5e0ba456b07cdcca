import { group, range, sum } from 'd3-array';
import { type SparseMatrix, toSparse } from '../linalg/sparse';
import { lambdaMin } from '../linalg/spectrum';
import { copyOf, type Vector } from '../linalg/vector';
import { authorSide, isMaximisation, ownValue } from '../sdp/origin';
import { eigenvalueNoise, type PointParts } from '../sdp/point';
import { dualSlack, type Problem } from '../sdp/problem';
import type { Powers, Term } from './landscape';
import { agree, hasLoneMatrix, type Holder, sizeOf } from './loneMatrix';
import { namesOfSize, samplesOf } from './samples';

/** max γ such that p − γ = mᵀQm with Q ⪰ 0, for a column m of monomials that starts with 1. */
export interface PolynomialBound {
  kind: 'polynomial';
  /** One name or two. */
  variables: string[];
  /** The terms of p, the constant first, each with the places of Q that add up to it. */
  terms: (Term & { places: number[] })[];
  holder: Holder;
  /** What to call γ. */
  levelName: string;
}

interface Basis {
  variables: string[];
  monomials: Powers[];
}

/** From texts such as “x^2 y”. */
function namedBasis(texts: readonly string[]): Basis[] {
  const factors = texts.map((text) => (text === '1' ? [] : text.split(' ').map((power) => power.split('^'))));
  const variables = [...new Set(factors.flat().map(([name]) => name))].sort();
  const monomials = factors.map((monomial): Powers => {
    const powerOf = (variable: string): number =>
      sum(monomial, ([name, power = '1']) => (name === variable ? Number(power) : 0));
    return [powerOf(variables[0]), powerOf(variables[1])];
  });
  return texts[0] === '1' && variables.length <= 2 ? [{ variables, monomials }] : [];
}

/** Unless the author named them, the monomials in order of degree. Any matrix is a quadratic's, so that shows nothing. */
function basesOf({ origin, shape: { order } }: Problem): Basis[] {
  const named =
    origin.form === 'model' &&
    origin.variables.find(({ monomials, columns }) => monomials && columns === order);
  if (named) return namedBasis(named.monomials!);
  const degree = (Math.sqrt(8 * order + 1) - 3) / 2;
  const bases: Basis[] = order > 2 ? [{ variables: ['t'], monomials: range(order).map((i) => [i, 0]) }] : [];
  if (Number.isInteger(degree) && degree > 1) {
    const monomials = range(degree + 1).flatMap((total) =>
      range(total + 1).map((j): Powers => [total - j, j]),
    );
    bases.push({ variables: ['s', 't'], monomials });
  }
  return bases;
}

/** p − γ but for its constant, and what the holder's objective is in terms of that constant. */
interface Match {
  holder: Holder;
  coefficients: number[];
  /** The objective is this where Q₁₁ = 0. */
  base: number;
  /** And gets worse by this for each unit of Q₁₁. */
  rate: number;
}

type Classes = { places: number[] }[];
type Expand = (matrix: SparseMatrix) => number[];

/** Each constraint fixes one coefficient. */
function matchX({ A, b, C }: Problem, classes: Classes, expand: Expand): Match | null {
  if (A.length !== classes.length - 1 || !C.every((cost, at) => (at === 0 ? cost > 0 : cost === 0)))
    return null;
  const coefficients = classes.map((_, term) => (term === 0 ? 0 : NaN));
  for (const [k, matrix] of A.entries()) {
    const { indices, values } = matrix;
    const term = expand(matrix).findIndex((coefficient) => coefficient !== 0);
    const isSum =
      term > 0 &&
      String(indices) === String(classes[term].places) &&
      values.every((value) => agree(value, values[0]));
    if (!isSum) return null;
    coefficients[term] = b[k] / values[0];
  }
  return coefficients.some(Number.isNaN) ? null : { holder: 'X', coefficients, base: 0, rate: C[0] };
}

/** Each yᵢ changes at most the constant, and together they reach every Gram matrix. */
function matchZ({ shape, A, b, C }: Problem, classes: Classes, expand: Expand): Match | null {
  if (A.length !== shape.dimension - classes.length + 1) return null;
  const changes = A.map(expand);
  const lead = changes.findIndex(([constant]) => constant !== 0);
  const rate = b[lead] / changes[lead]?.[0];
  const fits = changes.every(
    ([constant, ...others], k) =>
      agree(b[k], rate * constant) && others.every((change) => agree(change, 0, sizeOf(A[k].values))),
  );
  return rate > 0 && fits
    ? { holder: 'Z', coefficients: expand(toSparse(C)), base: rate * C[0], rate }
    : null;
}

/** The author's name for γ. If they have none, a letter that they do not use for something else. */
function levelNameOf(problem: Problem, constant: number): string {
  if (problem.origin.form !== 'model') return 'γ';
  const samples = samplesOf(problem);
  const isLevel = (name: string): boolean =>
    samples.every(({ values, entry }) =>
      agree(values.get(name)![0][0], constant - entry(problem.shape.blocks[0], 0, 0), 1 + Math.abs(constant)),
    );
  return namesOfSize(samples, 1).find(isLevel) ?? (samples[0].values.has('γ') ? 'λ' : 'γ');
}

function inBasis(problem: Problem, { variables, monomials }: Basis): PolynomialBound | null {
  const products = monomials.flatMap(([a, b]) => monomials.map(([c, d]): Powers => [a + c, b + d]));
  const classes = Array.from(group(products.keys(), (at) => String(products[at])).values(), (places) => ({
    powers: products[places[0]],
    places,
  }));
  const classAt = new Map(classes.flatMap(({ places }, term) => places.map((at) => [at, term])));
  const expand: Expand = ({ indices, values }) => {
    const coefficients = classes.map(() => 0);
    indices.forEach((at, k) => (coefficients[classAt.get(at)!] += values[k]));
    return coefficients;
  };
  const match = matchX(problem, classes, expand) ?? matchZ(problem, classes, expand);
  if (!match) return null;

  // γ is the author's objective, in the sign in which the holder's side raises it.
  const { holder, coefficients, base, rate } = match;
  const raises = isMaximisation(problem) === (authorSide(problem) === (holder === 'X' ? 'primal' : 'dual'));
  const constant = ((raises ? 1 : -1) * ownValue(problem, base)) / rate;
  const terms = classes.map((term, at) => ({ ...term, coefficient: at === 0 ? constant : coefficients[at] }));
  return { kind: 'polynomial', variables, terms, holder, levelName: levelNameOf(problem, constant) };
}

export function recognisePolynomial(problem: Problem): PolynomialBound | null {
  if (!hasLoneMatrix(problem)) return null;
  return basesOf(problem).reduce<PolynomialBound | null>(
    (found, basis) => found ?? inBasis(problem, basis),
    null,
  );
}

export interface Level {
  gamma: number;
  /** Whether p − γ is a sum of squares, to rounding. Only then is γ known to be below p. */
  isBound: boolean;
}

export function levelAt(problem: Problem, { terms, holder }: PolynomialBound, { X, y }: PointParts): Level {
  const gram: Vector = holder === 'Z' ? dualSlack(problem, y) : copyOf(X);
  // An iterate's X may miss the coefficients, so it is the nearest matrix that has them that is judged.
  for (const { places, coefficient } of terms.slice(1)) {
    const miss = coefficient - sum(places, (at) => gram[at]);
    for (const at of places) gram[at] += miss / places.length;
  }
  return {
    gamma: terms[0].coefficient - gram[0],
    isBound: lambdaMin(problem.shape, gram) >= -eigenvalueNoise(gram),
  };
}
