export type Pair = readonly [number, number];

/** A 2 × 2 matrix, by rows. */
export type Matrix2 = readonly (readonly number[])[];

export function times([[a, b], [c, d]]: Matrix2, [x, y]: Pair): Pair {
  return [a * x + b * y, c * x + d * y];
}

export function inner(u: Pair, v: Pair): number {
  return u[0] * v[0] + u[1] * v[1];
}

export function determinant([[a, b], [c, d]]: Matrix2): number {
  return a * d - b * c;
}

/** Of a symmetric matrix. */
export function leastEigenvalue([[a, b], [, d]]: Matrix2): number {
  return (a + d) / 2 - Math.hypot((a - d) / 2, b);
}

/** Evenly spaced around the unit circle. */
export function directions(count: number): Pair[] {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return [Math.cos(angle), Math.sin(angle)];
  });
}
