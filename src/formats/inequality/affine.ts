/** An affine function of named variables: coefficients by name, the constant under `CONSTANT`, zeros left out. */
export type Affine = ReadonlyMap<string, number>;

export const CONSTANT = '';
export const ZERO: Affine = new Map();

export function constant(value: number): Affine {
  return value === 0 ? ZERO : new Map([[CONSTANT, value]]);
}

export function coefficient(affine: Affine, name: string): number {
  return affine.get(name) ?? 0;
}

export function isConstant(affine: Affine): boolean {
  return affine.size === (affine.has(CONSTANT) ? 1 : 0);
}

/** a + factor · b. What cancels down to rounding, as in 0.1 + 0.2 − 0.3, is exactly zero. */
export function addAffine(a: Affine, factor: number, b: Affine): Affine {
  if (b.size === 0) return a;
  const sum = new Map(a);
  for (const [name, value] of b) {
    const total = coefficient(a, name) + factor * value;
    if (Number.isFinite(total) && Math.abs(total) <= 8 * Number.EPSILON * Math.abs(factor * value))
      sum.delete(name);
    else sum.set(name, total);
  }
  return sum;
}

export function scaleAffine(affine: Affine, factor: number): Affine {
  return addAffine(ZERO, factor, affine);
}

export function divideAffine(affine: Affine, divisor: number): Affine {
  return new Map(Array.from(affine, ([name, value]) => [name, value / divisor]));
}

/** `affine` with each name in `values` replaced by its value. */
export function substitute(affine: Affine, values: ReadonlyMap<string, Affine>): Affine {
  let result: Affine = new Map([...affine].filter(([name]) => !values.has(name)));
  for (const [name, factor] of affine) result = addAffine(result, factor, values.get(name) ?? ZERO);
  return result;
}
