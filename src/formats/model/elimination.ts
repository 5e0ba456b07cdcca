import { addInto, CONSTANT, divided, type Monomial, type Polynomial, selected } from './polynomial';
import { negate, type Real, toDouble } from './real';

/** A double this much smaller than the equation that it came from is what rounding left of a zero. */
const NOISE = 1e-13;

/** Sparse Gauss-Jordan elimination on linear equations, one at a time. */
export class Elimination {
  /** Each unknown that is fixed, in terms of those that are not. */
  readonly fixed = new Map<Monomial, Polynomial>();
  /** For each free unknown, the fixed ones that may depend on it. */
  private readonly dependants = new Map<Monomial, Set<Monomial>>();

  /** `eagerness` is positive for an unknown that may be fixed, and higher for one to be fixed first. */
  constructor(private readonly eagerness: (symbol: Monomial) => number) {}

  /** `linear` in the free unknowns only. */
  reduce(linear: Polynomial): Polynomial {
    const replaced = [...linear].filter(([symbol]) => this.fixed.has(symbol));
    if (replaced.length === 0) return linear;
    const sum = new Map(linear);
    for (const [symbol] of replaced) sum.delete(symbol);
    for (const [symbol, factor] of replaced) addInto(sum, factor, this.fixed.get(symbol)!);
    return sum;
  }

  /** Fixes one unknown so that `residual` is zero. If there is none to fix, gives what is left of it. */
  impose(residual: Polynomial): Polynomial | null {
    const reduced = withoutNoise(this.reduce(residual), residual);
    const pivot = this.pivotOf(reduced);
    if (pivot === null) return reduced;
    const rest = selected(reduced, (symbol) => symbol !== pivot);
    this.fix(pivot, divided(rest, negate(reduced.get(pivot)!)));
    for (const symbol of this.dependants.get(pivot) ?? [])
      this.fix(symbol, this.reduce(this.fixed.get(symbol)!));
    this.dependants.delete(pivot);
    return null;
  }

  private fix(symbol: Monomial, value: Polynomial): void {
    this.fixed.set(symbol, value);
    for (const free of value.keys())
      this.dependants.set(free, (this.dependants.get(free) ?? new Set()).add(symbol));
  }

  /** The largest coefficient. On a tie the later unknown, so that the first ones stay as axes. */
  private pivotOf(linear: Polynomial): Monomial | null {
    let best: { symbol: Monomial | null; eagerness: number; size: number } = {
      symbol: null,
      eagerness: 1,
      size: 0,
    };
    for (const [symbol, value] of linear) {
      const eagerness = symbol === CONSTANT ? 0 : this.eagerness(symbol);
      if (eagerness < best.eagerness) continue;
      const size = Math.abs(toDouble(value));
      if (eagerness > best.eagerness || size >= best.size) best = { symbol, eagerness, size };
    }
    return best.symbol;
  }
}

function withoutNoise(reduced: Polynomial, given: Polynomial): Polynomial {
  if (reduced === given) return reduced;
  let largest = 0;
  for (const value of given.values()) largest = Math.max(largest, Math.abs(toDouble(value)));
  const isNoise = (symbol: Monomial, value: Real): boolean =>
    typeof value === 'number' && value !== given.get(symbol) && Math.abs(value) <= NOISE * largest;
  return selected(reduced, (symbol) => !isNoise(symbol, reduced.get(symbol)!));
}
