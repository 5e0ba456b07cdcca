import type { LinearMap } from './cgls';
import { symmetricEigen } from './symmetricEigen';
import { addTo, combine, dot, norm, scale, scaled, type Vector, zeroVector } from './vector';

// Both methods stop on a relative residual. The error of the value is about its square over the spectral gap,
// and never more than the residual itself. Both give null if they have not converged in time.
const TOLERANCE = 2e-6;

/** σ_max by Lanczos on JᵀJ. The extreme value needs no reorthogonalisation. */
export function largestSingularValue(J: LinearMap, start: Vector, maxIterations: number): number | null {
  const diagonal: number[] = [];
  const coupling: number[] = [];
  let previous = zeroVector(start.length);
  let current = scaled(start, 1 / norm(start));
  let top = 0;
  for (let k = 0; k < maxIterations; k++) {
    const next = addTo(J.applyTranspose(J.apply(current)), -(coupling[k - 1] ?? 0), previous);
    diagonal.push(dot(next, current));
    coupling.push(norm(addTo(next, -diagonal[k], current)));
    const { value, lastComponent } = topOfTridiagonal(diagonal, coupling, top);
    top = value;
    if (!Number.isFinite(top)) return null;
    if (coupling[k] * lastComponent <= TOLERANCE * top) return Math.sqrt(top);
    [previous, current] = [current, scale(next, 1 / coupling[k])];
  }
  return null;
}

/**
 * The largest eigenvalue of a tridiagonal matrix, given that of the matrix less its last row, and the size of
 * the last entry of its eigenvector. It is the zero of the last pivot of θI − T, and the slope of that pivot
 * there is 1/entry².
 */
function topOfTridiagonal(
  diagonal: number[],
  coupling: number[],
  before: number,
): { value: number; lastComponent: number } {
  const last = diagonal.length - 1;
  let [low, high] = [
    Math.max(before, diagonal[last]),
    Math.max(before, diagonal[last]) + (coupling[last - 1] ?? 0),
  ];
  let slope = 1;
  for (let value = high, count = 0; count < 60 && high - low > 1e-14 * high; count++) {
    let pivot = value - diagonal[0];
    let rate = 1;
    for (let i = 1; i <= last && pivot > 0; i++) {
      const ratio = coupling[i - 1] / pivot;
      rate = 1 + ratio * ratio * rate;
      pivot = value - diagonal[i] - ratio * coupling[i - 1];
    }
    if (pivot >= 0) [high, slope] = [value, rate];
    else low = value;
    value = (low + high) / 2;
  }
  return { value: high, lastComponent: 1 / Math.sqrt(slope) };
}

const MAX_BASIS = 14;
const KEPT_AT_RESTART = 5;

/**
 * σ_min as the inverse of the maximum of ‖x‖/‖Jx‖, by the generalised Davidson method with thick restarts.
 * J · P must have nearly orthonormal columns; if they are exactly so, this is Lanczos on (JᵀJ)⁻¹.
 */
export function smallestSingularValue(
  J: LinearMap,
  P: LinearMap,
  start: Vector,
  maxIterations: number,
): number | null {
  let basis: Vector[] = [];
  // J times the basis, orthonormal.
  let images: Vector[] = [];
  let products: number[][] = [];
  let search = start;
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    const direction = P.apply(search);
    const image = J.apply(direction);
    orthonormalise(direction, image, basis, images);
    basis.push(direction);
    images.push(image);
    products.push(basis.map((other) => dot(other, direction)));

    const size = basis.length;
    const projected = zeroVector(size * size);
    products.forEach((row, i) =>
      row.forEach((value, j) => (projected[i * size + j] = projected[j * size + i] = value)),
    );
    const { values, vectors } = symmetricEigen(projected, size, true);
    const weights = (i: number): Vector => vectors.subarray(i * size, (i + 1) * size);
    const ratio = values[size - 1];
    if (!Number.isFinite(ratio)) return null;

    const best = weights(size - 1);
    search = P.applyTranspose(addTo(combine(basis, best), -ratio, J.applyTranspose(combine(images, best))));
    if (norm(search) <= TOLERANCE * ratio) return 1 / Math.sqrt(ratio);

    if (size === MAX_BASIS) {
      const kept = Array.from({ length: KEPT_AT_RESTART }, (_, i) => size - 1 - i);
      [basis, images] = [basis, images].map((old) => kept.map((i) => combine(old, weights(i))));
      products = kept.map((i, row) => [...Array<number>(row).fill(0), values[i]]);
    }
  }
  return null;
}

/** Gram-Schmidt on `image`, repeated where the first pass cancelled much, with `direction` carried along. */
function orthonormalise(direction: Vector, image: Vector, basis: Vector[], images: Vector[]): void {
  let length = norm(image);
  for (let pass = 0; pass < 2; pass++) {
    images.forEach((other, i) => {
      const overlap = dot(other, image);
      addTo(image, -overlap, other);
      addTo(direction, -overlap, basis[i]);
    });
    const before = length;
    length = norm(image);
    if (length > before / 2) break;
  }
  scale(direction, 1 / length);
  scale(image, 1 / length);
}
