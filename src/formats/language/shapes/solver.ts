import { spend } from '../../model/budget';
import {
  Extent,
  isArray,
  isMatrix,
  isOpen,
  isScalar,
  makeScalar,
  newShape,
  type Shape,
  unify,
} from './shape';

/** The conventions that settle what the sizes alone do not, strongest first. */
export const CONVENTIONS = [
  'a small letter before a factor is a scalar',
  'a capital beside a matrix is a matrix',
  'a small letter after a matrix is a vector',
  'what is added to a vector is a vector',
  'an array is square, or a column',
  'an array ends at its last entry',
  'anything else is a scalar',
] as const;

type Convention = (typeof CONVENTIONS)[number];

/** Each step gives true once it has done its work. */
interface Rule extends Partial<Record<Convention, () => boolean>> {
  settle?: () => boolean;
}

/** Finds sizes from how things are added and multiplied, and by convention only where that leaves a choice. */
export class ShapeSolver {
  private rules: Rule[] = [];

  add(rule: Rule): void {
    if (!rule.settle?.()) this.rules.push(rule);
  }

  solve(): void {
    do while (this.pass('settle'));
    while (CONVENTIONS.some((convention) => this.pass(convention)));
  }

  /** Whether any rule could take this step. */
  private pass(step: keyof Rule): boolean {
    const before = this.rules.length;
    spend(before);
    this.rules = this.rules.filter(
      (rule) => rule[step] === undefined || !(rule.settle?.() || (step !== 'settle' && rule[step]())),
    );
    return this.rules.length < before;
  }

  /** Also the two sides of a relation. A scalar may stand beside a vector. */
  sum(terms: readonly Shape[]): Shape {
    const result = newShape(
      null,
      null,
      (terms.find(({ hint }) => hint === 'matrix') ?? terms.find(isOpen))?.hint,
    );
    const join = (shapes: readonly Shape[]): boolean => {
      for (const shape of shapes) unify(result, shape);
      return true;
    };
    this.add({
      settle() {
        spend(terms.length);
        if (isScalar(result)) return join(terms);
        const [arrays, open] = [terms.filter(isArray), terms.filter(isOpen)];
        join(arrays);
        if (arrays.length + open.length === 0) makeScalar(result);
        return (open.length === 0 || isMatrix(result) || open.length + arrays.length === 1) && join(open);
      },
      'what is added to a vector is a vector': () => isArray(result) && join(terms.filter(isOpen)),
    });
    return result;
  }

  product(left: Shape, right: Shape): Shape {
    const hints = [left, right].filter((shape) => !isScalar(shape)).map(({ hint }) => hint);
    const result = newShape(
      null,
      null,
      hints.includes('identity') ? 'identity' : hints.length === 1 ? hints[0] : undefined,
    );
    const link = (): boolean => {
      left.columns.unify(right.rows);
      result.rows.unify(left.rows);
      result.columns.unify(right.columns);
      return true;
    };
    const scale = (factor: Shape, other: Shape): boolean => {
      makeScalar(factor);
      unify(result, other);
      return true;
    };
    const changes = (array: Shape): boolean =>
      isArray(array) && (array.rows.differsFrom(result.rows) || array.columns.differsFrom(result.columns));
    const isData = (shape: Shape): boolean => isArray(shape) && shape.hint !== 'identity';
    this.add({
      settle() {
        if (isScalar(left) || isScalar(right))
          return isScalar(left) ? scale(left, right) : scale(right, left);
        return ((isArray(left) && isArray(right)) || changes(left) || changes(right)) && link();
      },
      'a small letter before a factor is a scalar': () =>
        isOpen(left) &&
        (left.hint === 'letter' || left.hint === 'scalar' || right.hint === 'identity') &&
        scale(left, right),
      'a capital beside a matrix is a matrix': () =>
        ((isData(left) && right.hint === 'matrix') || (isData(right) && left.hint === 'matrix')) && link(),
      'a small letter after a matrix is a vector'() {
        if (!isArray(left) || (right.hint !== 'letter' && right.hint !== 'scalar')) return false;
        if (right.hint === 'scalar' || !isData(left) || (result.columns.isMany && left.columns.isMany))
          return scale(right, left);
        right.columns.fix(1);
        return link();
      },
    });
    return result;
  }

  /** The extent of blocks side by side. */
  total(parts: readonly Extent[]): Extent {
    if (parts.length === 1) return parts[0];
    const whole = new Extent();
    whole.makeMany();
    this.add({
      settle() {
        spend(parts.length);
        const unknown = parts.filter(({ size }) => size === null);
        const known = parts.reduce((sum, { size }) => sum + (size ?? 0), 0);
        if (unknown.length === 0) whole.fix(known);
        else if (whole.size === null || unknown.some(({ root }) => root !== unknown[0].root)) return false;
        else if (whole.size > known && (whole.size - known) % unknown.length === 0)
          unknown[0].fix((whole.size - known) / unknown.length);
        return true;
      },
    });
    return whole;
  }
}
