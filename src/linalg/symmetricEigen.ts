import { kernels } from './kernels';
import { type Scratch, scratchCopy, scratchVector, withScratch } from './scratch';
import { addRange, ascendingOrder, copyOf, dotRange, type Vector, zeroVector } from './vector';

export interface Eigensystem {
  /** Ascending. */
  values: Vector;
  /** Row i is the unit eigenvector of values[i]. Empty unless asked for. */
  vectors: Vector;
}

const MAX_SWEEPS = 60;
/** From this order on, a matrix is worth copying to the kernels' memory. */
const LARGE = 24;
const NO_VECTORS = new Float64Array();

/**
 * Householder reduction to tridiagonal form, then implicit QR with Wilkinson's shift (Golub and Van Loan,
 * Matrix Computations, section 8.3). Destroys `matrix`. Input that is not finite gives NaN, and ends.
 */
export function symmetricEigen(matrix: Vector, n: number, withVectors: boolean): Eigensystem {
  const diagonal = zeroVector(n);
  const coupling = zeroVector(n);
  if (n < LARGE) tridiagonalise(matrix, n, diagonal, coupling, reflectUpperTriangle(matrix, n));
  else {
    const reflections = withScratch(() => {
      const a = scratchCopy(matrix);
      tridiagonalise(a, n, diagonal, coupling, reflectByKernels(a, n));
      return withVectors ? copyOf(a) : null;
    });
    matrix = reflections ?? matrix;
  }
  const rows = withVectors ? accumulateReflections(matrix, n) : null;
  for (let last = n - 1, sweeps = 0; last > 0;) {
    let first = last;
    while (first > 0 && !isNegligible(diagonal, coupling, first - 1)) first--;
    if (first === last) {
      last--;
      sweeps = 0;
    } else if (sweeps++ < MAX_SWEEPS) sweep(diagonal, coupling, first, last, rows, n);
    else return { values: diagonal.fill(NaN), vectors: rows ?? NO_VECTORS };
  }
  if (!rows) return { values: diagonal.sort(), vectors: NO_VECTORS };
  const order = ascendingOrder(diagonal);
  const vectors = zeroVector(n * n);
  order.forEach((from, to) => addRange(vectors, to * n, 1, rows, from * n, n));
  return { values: diagonal.sort(), vectors };
}

function isNegligible(diagonal: Vector, coupling: Vector, i: number): boolean {
  const neighbours = Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]);
  return Math.abs(coupling[i]) <= (Number.EPSILON / 2) * neighbours + 1e-150;
}

/** Leaves in row k, right of the diagonal, the vector v of the reflection I − vvᵀ that cleared it. */
function tridiagonalise(a: Vector, n: number, diagonal: Vector, coupling: Vector, reflect: Reflector): void {
  for (let k = 0; k < n; k++) {
    diagonal[k] = a[k * n + k];
    const v = k * n + k + 1;
    const length = n - k - 1;
    if (length === 0) break;
    const tail = dotRange(a, v + 1, a, v + 1, length - 1);
    if (tail < 1e-300) {
      coupling[k] = a[v];
      a.fill(0, v, v + length);
      continue;
    }
    const size = Math.sqrt(tail + a[v] ** 2);
    coupling[k] = a[v] > 0 ? -size : size;
    const normaliser = 1 / Math.sqrt(size * (size + Math.abs(a[v])));
    a[v] -= coupling[k];
    for (let i = 0; i < length; i++) a[v + i] *= normaliser;
    reflect(v, length);
  }
}

/** Reflects the square below the vector that starts at `v`, on both sides: A ← A − vwᵀ − wvᵀ for w = Av − (vᵀAv/2)v. */
type Reflector = (v: number, length: number) => void;

/** Only the upper triangle is kept up to date, and each of its entries serves twice. */
function reflectUpperTriangle(a: Vector, n: number): Reflector {
  const w = zeroVector(n);
  return (v, length) => {
    w.fill(0);
    for (let i = 0; i < length; i++) {
      const row = v + (i + 1) * n;
      const vi = a[v + i];
      let sum = a[row + i] * vi;
      for (let j = i + 1; j < length; j++) {
        sum += a[row + j] * a[v + j];
        w[j] += a[row + j] * vi;
      }
      w[i] += sum;
    }
    addRange(w, 0, -dotRange(w, 0, a, v, length) / 2, a, v, length);
    for (let i = 0; i < length; i++) {
      const row = v + (i + 1) * n;
      const vi = a[v + i];
      const wi = w[i];
      for (let j = i; j < length; j++) a[row + j] -= vi * w[j] + wi * a[v + j];
    }
  };
}

function reflectByKernels(a: Scratch, n: number): Reflector {
  // The rows v, −w and v again, so that one product adds both terms.
  const rows = scratchVector(3 * n);
  const at = rows.byteOffset;
  return (v, length) => {
    const square = a.byteOffset + 8 * (v + n);
    rows.fill(0, n, 2 * n);
    for (let i = 0; i < length; i++) rows[i] = rows[2 * n + i] = a[v + i];
    kernels.subtractDots(at + 8 * n, n, at, n, square, n, 1, length, length);
    addRange(rows, n, -dotRange(rows, n, rows, 0, length) / 2, rows, 0, length);
    kernels.addProduct(square, n, at, 1, n, at + 8 * n, n, length, length, 2);
  };
}

function accumulateReflections(a: Vector, n: number): Vector {
  const rows = zeroVector(n * n);
  for (let k = n - 1; k >= 0; k--) {
    rows[k * n + k] = 1;
    const v = k * n + k + 1;
    const length = n - k - 1;
    for (let row = v + n; row < n * n; row += n) {
      addRange(rows, row, -dotRange(rows, row, a, v, length), a, v, length);
    }
  }
  return rows;
}

/** One shifted QR step on rows first..last, chasing the bulge down with plane rotations. */
function sweep(d: Vector, e: Vector, first: number, last: number, rows: Vector | null, n: number): void {
  const half = (d[last - 1] - d[last]) / 2;
  const root = Math.sqrt(half * half + e[last - 1] ** 2);
  const shift = d[last] - e[last - 1] ** 2 / (half >= 0 ? half + root : half - root);
  let x = d[first] - shift;
  let bulge = e[first];
  for (let k = first; k < last; k++) {
    const radius = Math.sqrt(x * x + bulge * bulge);
    const cos = radius === 0 ? 1 : x / radius;
    const sin = radius === 0 ? 0 : bulge / radius;
    if (k > first) e[k - 1] = radius;
    const mixed = sin * (d[k + 1] - d[k]) + 2 * cos * e[k];
    d[k] += sin * mixed;
    d[k + 1] -= sin * mixed;
    x = e[k] = cos * mixed - e[k];
    if (k + 1 < last) {
      bulge = sin * e[k + 1];
      e[k + 1] *= cos;
    }
    if (!rows) continue;
    for (let j = k * n; j < (k + 1) * n; j++) {
      const upper = rows[j];
      rows[j] = cos * upper + sin * rows[j + n];
      rows[j + n] = cos * rows[j + n] - sin * upper;
    }
  }
}
