import type { LinearMap } from './cgls';
import { addTimes, addTransposeTimes, projectOut, scratchMatrix, type ScratchMatrix } from './denseMatrix';
import { type Scratch, scratchCopy, scratchVector, withScratch } from './scratch';
import { type Eigensystem, symmetricEigen } from './symmetricEigen';
import { addTo, dot, norm, scale, type Vector, zeroVector } from './vector';

// Both methods stop on a relative residual. The error of the value is about its square over the spectral gap,
// and never more than the residual itself. Both give null if they have not converged in time.
const TOLERANCE = 2e-6;

/** σ_max by Lanczos on JᵀJ. The extreme value needs no reorthogonalisation. */
export function largestSingularValue(J: LinearMap, start: Vector, maxIterations: number): number | null {
  const diagonal: number[] = [];
  const coupling: number[] = [];
  const image = scratchVector(J.rows);
  let [previous, next] = [J.columns, J.columns].map(scratchVector);
  let current = scale(scratchCopy(start), 1 / norm(start));
  let top = 0;
  for (let k = 0; k < maxIterations; k++) {
    addTo(J.applyTranspose(J.apply(current, image), next), -(coupling[k - 1] ?? 0), previous);
    diagonal.push(dot(next, current));
    coupling.push(norm(addTo(next, -diagonal[k], current)));
    const { value, lastComponent } = topOfTridiagonal(diagonal, coupling, top);
    top = value;
    if (!Number.isFinite(top)) return null;
    if (coupling[k] * lastComponent <= TOLERANCE * top) return Math.sqrt(top);
    [previous, current, next] = [current, scale(next, 1 / coupling[k]), previous];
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
    let i = 1;
    for (; i <= last && pivot > 0; i++) {
      const ratio = coupling[i - 1] / pivot;
      rate = 1 + ratio * ratio * rate;
      pivot = value - diagonal[i] - ratio * coupling[i - 1];
    }
    if (pivot >= 0) [high, slope] = [value, rate];
    else low = value;
    // Newton's step once the bracket allows it, and a little past, so that both ends close in.
    const guess = value - pivot / rate - Math.sign(pivot) * 4e-15 * high;
    value = i > last && guess > low && guess < high ? guess : (low + high) / 2;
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
  const space = new SearchSpace(J);
  const search = scratchCopy(start);
  const [direction, normal, image] = [J.columns, J.columns, J.rows].map(scratchVector);
  for (let iteration = 0; iteration < maxIterations; iteration++) {
    space.add(P.apply(search, direction), J.apply(direction, image));
    const { values, vectors } = space.eigensystem();
    const ratio = values[space.size - 1];
    if (!Number.isFinite(ratio)) return null;

    space.combine(vectors.subarray(-space.size), direction, image);
    P.applyTranspose(addTo(direction, -ratio, J.applyTranspose(image, normal)), search);
    if (norm(search) <= TOLERANCE * ratio) return 1 / Math.sqrt(ratio);

    if (space.size === MAX_BASIS) space.restart(vectors.subarray(-KEPT_AT_RESTART * MAX_BASIS));
  }
  return null;
}

/** Directions whose images under J are orthonormal, and the products of those directions with one another. */
class SearchSpace {
  private readonly directions: ScratchMatrix;
  private readonly images: ScratchMatrix;
  private readonly products = scratchVector(MAX_BASIS ** 2);
  private readonly weights = scratchVector(MAX_BASIS);

  constructor({ rows, columns }: LinearMap) {
    this.directions = scratchMatrix(columns, MAX_BASIS);
    this.images = scratchMatrix(rows, MAX_BASIS);
    this.resize(0);
  }

  get size(): number {
    return this.images.columns;
  }

  private resize(size: number): void {
    this.directions.columns = this.images.columns = size;
  }

  /** Gram-Schmidt on `image`, repeated where the first pass cancelled much, with `direction` carried along. */
  add(direction: Scratch, image: Scratch): void {
    const { directions, images, weights, size } = this;
    let length = norm(image);
    for (let pass = 0; pass < 2; pass++) {
      projectOut(image, images, weights);
      addTimes(direction, directions, weights);
      const before = length;
      length = norm(image);
      if (length > before / 2) break;
    }
    directions.data.set(scale(direction, 1 / length), size * directions.rows);
    images.data.set(scale(image, 1 / length), size * images.rows);
    this.resize(size + 1);
    addTransposeTimes(this.products.fill(0, size * MAX_BASIS), directions, direction, size * MAX_BASIS);
  }

  eigensystem(): Eigensystem {
    const { size, products } = this;
    const matrix = zeroVector(size * size);
    for (let i = 0; i < size; i++)
      for (let j = 0; j <= i; j++) matrix[i * size + j] = matrix[j * size + i] = products[i * MAX_BASIS + j];
    return symmetricEigen(matrix, size, true);
  }

  /** Overwrites `direction` and `image` with the combination of the members that has these weights. */
  combine(weights: Vector, direction: Scratch, image: Scratch): void {
    this.weights.set(weights);
    addTimes(direction.fill(0), this.directions, this.weights);
    addTimes(image.fill(0), this.images, this.weights);
  }

  /** Keeps only the combinations whose weights are the rows of `kept`. */
  restart(kept: Vector): void {
    const { size } = this;
    withScratch(() => {
      const members = Array.from({ length: kept.length / size }, (_, i) => {
        const [direction, image] = [this.directions.rows, this.images.rows].map(scratchVector);
        this.combine(kept.subarray(i * size, (i + 1) * size), direction, image);
        return { direction, image };
      });
      this.resize(0);
      for (const { direction, image } of members) this.add(direction, image);
    });
  }
}
