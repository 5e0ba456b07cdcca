import type { Place } from '../../sdp/inputError';
import { checkBlockSizes, LIMITS } from '../../sdp/limits';
import { entryName } from '../../text/names';
import { type Model, type Rows, rowsOf, symmetricRows } from './model';
import {
  divided,
  imaginaryPart,
  isReal,
  minus,
  NOTHING,
  type Polynomial,
  realPart,
  total,
} from './polynomial';
import { HALF, ONE, type Real } from './real';

// Other cones as semidefinite ones (Ben-Tal and Nemirovski, Lectures on Modern Convex Optimization, 3.3 and 4.2).

/** weight · base², with a positive weight. */
export interface Square {
  weight: Real;
  base: Polynomial;
}

/** Σ squares ≤ a · b with a, b ≥ 0, as an arrow matrix. With a = b it bounds a Euclidean norm. */
export function boundSquares(
  model: Model,
  squares: readonly Square[],
  a: Polynomial,
  b: Polynomial,
  place?: Place,
): void {
  const longest = LIMITS.denseBlock - 1;
  if (squares.length > LIMITS.order) checkBlockSizes([-squares.length], place);
  if (squares.length > longest) {
    const share = model.newUnknown(`share${model.unknowns.size}`, true);
    boundSquares(model, squares.slice(0, longest), share, b, place);
    return boundSquares(model, squares.slice(longest), minus(a, share), b, place);
  }
  if (squares.length === 0 && a !== b) model.addCone([[b]], place);
  const arrow = symmetricRows(squares.length + 1, (i, j) => {
    if (i === 0) return j === 0 ? a : squares[j - 1].base;
    return i === j ? divided(b, squares[i - 1].weight) : NOTHING;
  });
  model.addCone(arrow, place);
}

/** A Hermitian matrix is semidefinite just when [Re −Im; Im Re] is. A real one is returned as it is. */
export function realForm(rows: Rows): Rows {
  if (rows.every((row) => row.every(isReal))) return rows;
  const n = rows.length;
  return rowsOf(2 * n, 2 * n, (i, j) => {
    const entry = rows[i % n][j % n];
    if (i < n === j < n) return realPart(entry);
    return i < n ? minus(NOTHING, imaginaryPart(entry)) : imaginaryPart(entry);
  });
}

/** 0 ≤ mean ≤ the geometric mean of `factors`, by a tree of 2 × 2 blocks. */
export function boundMean(
  model: Model,
  factors: readonly Polynomial[],
  mean: Polynomial,
  place?: Place,
): void {
  model.addCone([[mean]], place);
  if (factors.every((factor) => factor === factors[0]))
    return model.addCone([[minus(factors[0], mean)]], place);
  const width = 2 ** Math.ceil(Math.log2(factors.length));
  let level = Array.from({ length: width }, (_, i) => factors[i] ?? mean);
  while (level.length > 1) {
    const below = level;
    level = Array.from({ length: below.length / 2 }, (_, i) => {
      const [a, b] = below.slice(2 * i);
      if (a === b) return a;
      const root = below.length === 2 ? mean : model.newUnknown(`mean${model.unknowns.size}`, true);
      model.addCone(
        symmetricRows(2, (row, column) => [a, root, b][row + column]),
        place,
      );
      return root;
    });
  }
}

/** Unknowns whose product is at most the determinant of `rows`, and can reach it: [A L; Lᵀ diag L] ⪰ 0. */
export function determinantFactors(model: Model, rows: Rows, name: string, place?: Place): Polynomial[] {
  const n = rows.length;
  const lower = rowsOf(n, n, (i, j) =>
    j <= i ? model.newUnknown(entryName(name, [i + 1, j + 1]), true) : NOTHING,
  );
  const bordered = symmetricRows(2 * n, (i, j) => {
    if (i < n) return j < n ? rows[i][j] : lower[i][j - n];
    return i === j ? lower[i - n][i - n] : NOTHING;
  });
  model.addCone(bordered, place);
  return lower.map((row, i) => row[i]);
}

/** x₀ ≥ ‖x₁…‖, or if rotated 2x₀x₁ ≥ ‖x₂…‖² with x₀, x₁ ≥ 0. */
export function addQuadraticCone(
  model: Model,
  entries: readonly Polynomial[],
  isRotated: boolean,
  place?: Place,
): void {
  const squares = entries.slice(isRotated ? 2 : 1).map((base) => ({ weight: isRotated ? HALF : ONE, base }));
  boundSquares(model, squares, entries[0], entries[isRotated ? 1 : 0], place);
}

export function traceOf(rows: Rows): Polynomial {
  return total(rows.map((row, i) => row[i]));
}
