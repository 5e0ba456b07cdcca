import { addSquareProduct, diagonalOf, offDiagonalWeights } from '../../linalg/blockMatrix';
import { type Scratch, scratchVector } from '../../linalg/scratch';
import { upperEntries } from '../../linalg/shape';
import { CholeskyFactor } from '../../linalg/triangular';
import { type Vector, zeroVector } from '../../linalg/vector';
import type { RotatedJacobian } from './rotatedJacobian';

/**
 * One block's dual and complementarity rows, with dZ eliminated. For η = A dy they are equivalent to
 * α = ρ dZ + (Q dX + η)/ρ, to D dX − D⁻ᵀQη/ρ², and to rows in η alone. The symbols are those of docs/method.md.
 * Vectors are packed, and start at the block's first entry.
 */
export interface Elimination {
  /** Where the block starts in a packed vector, and its count of entries. */
  first: number;
  count: number;
  /** The number of rows in η alone. */
  restRows: number;
  /** into = Q · v, which is its own transpose. */
  couple(v: Vector, into: Vector): void;
  /** v ← D⁻¹v or D⁻ᵀv, for several vectors that start `stride` apart. */
  divide(v: Scratch, isTransposed: boolean, vectors?: number, stride?: number): void;
  /** Those rows, given η and the dX that clears the rows in D. */
  rest(eta: Vector, dX: Vector, into: Vector): void;
  /** Whether `rest` reads dX. */
  isExact: boolean;
}

/** Each block's elimination, with neighbours that are taken as diagonal joined. Fills in ρ. */
export function eliminate(J: RotatedJacobian, rho: Vector): Elimination[] {
  const { shape } = J.problem;
  const [x, z] = [diagonalOf(shape, J.X), diagonalOf(shape, J.Z)];
  const [droppedX, droppedZ] = [offDiagonalWeights(shape, J.X), offDiagonalWeights(shape, J.Z)];
  const [q, D, g] = [0, 0, 0].map(() => zeroVector(shape.dimension));
  // Keeps D⁻¹ finite where Z has exact zeros.
  const floor = (Number.EPSILON * J.size) ** 2 * 1e-6;
  upperEntries(shape).forEach((entry, e) => {
    const i = shape.blocks[entry.block].firstRow + entry.i;
    const j = i + entry.j - entry.i;
    const p = (z[i] ** 2 + z[j] ** 2) / 2;
    const r = (x[i] ** 2 + x[j] ** 2) / 2;
    const moreP = (droppedZ[i] + droppedZ[j]) / 2;
    const moreR = (droppedX[i] + droppedX[j]) / 2;
    // κ² = pr − q², in a form with no cancellation.
    const kappa = ((z[i] * x[i] - z[j] * x[j]) / 2) ** 2 + p * moreR + moreP * (r + moreR);
    const weight = p + moreP + kappa + floor;
    rho[e] = Math.sqrt(1 + r + moreR);
    q[e] = (z[i] * x[j] + z[j] * x[i]) / 2;
    D[e] = Math.sqrt(weight) / rho[e];
    g[e] = Math.sqrt(kappa / weight);
  });
  const eliminations: Elimination[] = [];
  let end = 0;
  shape.blocks.forEach(({ size, isDiagonal, offset, firstRow }, position) => {
    let first = end;
    end += isDiagonal ? size : (size * (size + 1)) / 2;
    if (J.exactBlocks.has(position)) {
      eliminations.push(
        exactElimination(first, J.Z.subarray(offset), x.subarray(firstRow, firstRow + size), floor),
      );
      return;
    }
    if (eliminations.at(-1)?.isExact === false) first = eliminations.pop()!.first;
    eliminations.push(
      diagonalElimination(
        first,
        ...([q, D, g].map((all) => all.subarray(first, end)) as [Vector, Vector, Vector]),
      ),
    );
  });
  return eliminations;
}

/** X and Z are taken as diagonal, with the weight of their other entries put back on the diagonal of JᵀJ. */
function diagonalElimination(first: number, q: Vector, D: Vector, g: Vector): Elimination {
  const count = q.length;
  const inverse = D.map((value) => 1 / value);
  return {
    first,
    count,
    restRows: count,
    isExact: false,
    couple(v, into) {
      for (let e = 0; e < count; e++) into[e] = q[e] * v[e];
    },
    divide(v, _isTransposed, vectors = 1, stride = 0) {
      for (let k = 0, start = 0; k < vectors; k++, start += stride)
        for (let e = 0; e < count; e++) v[start + e] *= inverse[e];
    },
    rest(eta, _dX, into) {
      for (let e = 0; e < count; e++) into[e] = g[e] * eta[e];
    },
  };
}

/** Rounding can leave less than this share of a diagonal entry as its pivot, or none. */
const LEAST_PIVOT = 1e-15;

/**
 * In the eigenbasis of X, with S = Z dX, entry (i, j) of dZ meets only the rows Sᵢⱼ, Sⱼᵢ and its own dual row. Two
 * combinations of them are free of it, and D is the Cholesky factor of their normal matrix. Nothing is dropped.
 */
function exactElimination(first: number, Z: Scratch, x: Vector, floor: number): Elimination {
  const n = x.length;
  const count = (n * (n + 1)) / 2;
  const places = new Int32Array(n * n);
  // Per entry: dZ's weights a and b in those two rows, and the factors that make the combinations unit rows.
  const [a, b, across, along] = [0, 0, 0, 0].map(() => zeroVector(count));
  for (let i = 0, e = 0; i < n; i++) {
    for (let j = i; j < n; j++, e++) {
      places[i * n + j] = places[j * n + i] = e;
      [a[e], b[e]] = i === j ? [x[i], 0] : [x[j] * Math.SQRT1_2, x[i] * Math.SQRT1_2];
      if (a[e] ** 2 + b[e] ** 2 < floor) a[e] = Math.sqrt(floor);
      const r = a[e] ** 2 + b[e] ** 2;
      across[e] = i === j ? 0 : 1 / Math.sqrt(r);
      along[e] = 1 / Math.sqrt(r * (1 + r));
    }
  }

  const normal = scratchVector(count * count);
  const [columns, one, other] = [new Int32Array(2 * n), zeroVector(2 * n), zeroVector(2 * n)];
  for (let i = 0, e = 0; i < n; i++) {
    for (let j = i; j < n; j++, e++) {
      for (let k = 0; k < n; k++) {
        const upper = Z[i * n + k] * (k === j ? 1 : Math.SQRT1_2);
        const lower = Z[j * n + k] * (k === i ? 1 : Math.SQRT1_2);
        columns[k] = places[k * n + j];
        columns[n + k] = places[k * n + i];
        one[k] = across[e] * b[e] * upper;
        one[n + k] = -across[e] * a[e] * lower;
        other[k] = along[e] * a[e] * upper;
        other[n + k] = along[e] * b[e] * lower;
      }
      addOuterProducts(normal, count, columns, one, other);
    }
  }
  const factor = new CholeskyFactor(normal, count, (left, whole) =>
    Math.max(left, LEAST_PIVOT * whole, floor),
  );

  const [matrix, S] = [scratchVector(n * n), scratchVector(n * n)];
  const multiplyByZ = (v: Vector): void => {
    for (let at = 0; at < n * n; at++) matrix[at] = v[places[at]] * Math.SQRT1_2;
    for (let at = 0; at < n * n; at += n + 1) matrix[at] = v[places[at]];
    addSquareProduct(S.fill(0), Z, matrix, 0, n);
  };
  return {
    first,
    count,
    restRows: n * n,
    isExact: true,
    couple(v, into) {
      multiplyByZ(v);
      for (let i = 0, e = 0; i < n; i++)
        for (let j = i; j < n; j++, e++) into[e] = a[e] * S[i * n + j] + b[e] * S[j * n + i];
    },
    divide: (v, isTransposed, vectors, stride) =>
      isTransposed ? factor.divide(v, vectors, stride) : factor.divideTransposed(v, vectors, stride),
    rest(eta, dX, into) {
      multiplyByZ(dX);
      for (let i = 0, e = 0; i < n; i++) {
        for (let j = i; j < n; j++, e++) {
          const upper = S[i * n + j];
          const lower = S[j * n + i];
          into[j * n + i] = across[e] * (b[e] * upper - a[e] * lower);
          into[i * n + j] = along[e] * (a[e] * upper + b[e] * lower - (a[e] ** 2 + b[e] ** 2) * eta[e]);
        }
      }
    },
  };
}

/** Adds uuᵀ + vvᵀ to the lower triangle, for vectors that are given at some columns. */
function addOuterProducts(normal: Vector, size: number, columns: Int32Array, u: Vector, v: Vector): void {
  const half = columns.length / 2;
  for (let p = 0; p < columns.length; p++) {
    const last = columns[p];
    const row = last * size;
    const up = u[p];
    const vp = v[p];
    // Each half of the columns ascends.
    for (let q = 0; q < half && columns[q] <= last; q++) normal[row + columns[q]] += up * u[q] + vp * v[q];
    for (let q = half; q < 2 * half && columns[q] <= last; q++)
      normal[row + columns[q]] += up * u[q] + vp * v[q];
  }
}
