import { addIdentity, congruence } from '../../linalg/blockMatrix';
import { whitening } from '../../linalg/cholesky';
import type { Shape } from '../../linalg/shape';
import { eigensystem, eigenvalues } from '../../linalg/spectrum';
import { combine, dotRange, smallest, type Vector } from '../../linalg/vector';
import { along, type Box, type Coordinates, displace } from './coordinates';

/** M(u) = base + Σ uᵢ · directions[i]. The set to draw is where M(u) ⪰ 0. */
export interface Pencil {
  shape: Shape;
  base: Vector;
  directions: Vector[];
}

export function matrixAt({ base, directions }: Pencil, u: Coordinates): Vector {
  return displace(base, u, directions);
}

export interface BoundaryPoint {
  at: Coordinates;
  /** The outward unit normal. */
  normal: Coordinates;
  /** On the clipping box, and not on the boundary of the set. */
  isClipped: boolean;
}

/** Shoots rays from an interior point. With M(u₀) = LLᵀ, det M(u₀ + a·d) = det M(u₀) · Π(1 + aλᵢ). */
export class RayCaster {
  private constructor(
    private readonly shape: Shape,
    private readonly whitened: Vector[],
    readonly origin: Coordinates,
  ) {}

  /** Null unless `origin` is interior once M is thickened by that multiple of I. */
  static from(pencil: Pencil, origin: Coordinates, thickening = 0): RayCaster | null {
    const { shape } = pencil;
    const W = whitening(shape, addIdentity(shape, matrixAt(pencil, origin), thickening));
    return (
      W &&
      new RayCaster(
        shape,
        pencil.directions.map((direction) => congruence(shape, direction, W)),
        origin,
      )
    );
  }

  /** The λᵢ of a direction, ascending. The ray meets det M = 0 at each a = −1/λᵢ. */
  rates(direction: Coordinates): Vector {
    return eigenvalues(this.shape, combine(this.whitened, direction)).toSorted();
  }

  /** Where the ray leaves the set, or `box` if that comes first. */
  cast(direction: Coordinates, box: Box): BoundaryPoint {
    const { values, rows } = eigensystem(this.shape, combine(this.whitened, direction));
    const lowest = smallest(values);
    const toWalls = direction.map((step, i) =>
      step === 0 ? Infinity : ((step > 0 ? box.max : box.min)[i] - this.origin[i]) / step,
    );
    const toWall = Math.min(...toWalls);
    if (!(lowest < 0) || toWall < -1 / lowest) {
      const wall = toWalls.indexOf(toWall);
      return {
        at: along(this.origin, toWall, direction),
        normal: direction.map((step, i) => (i === wall ? Math.sign(step) : 0)),
        isClipped: true,
      };
    }
    // λ_min falls fastest along −(vᵀDᵢv), for the eigenvector v that reaches zero.
    const slopes = this.whitened.map((D) => -this.quadraticForm(D, rows, values.indexOf(lowest)));
    const steepness = Math.hypot(...slopes);
    return {
      at: along(this.origin, -1 / lowest, direction),
      normal: slopes.map((slope) => slope / steepness),
      isClipped: false,
    };
  }

  private quadraticForm(matrix: Vector, rows: Vector, row: number): number {
    const { size, offset, firstRow, isDiagonal } = this.shape.blocks.findLast(
      (block) => block.firstRow <= row,
    )!;
    if (isDiagonal) return matrix[offset + row - firstRow];
    const v = offset + (row - firstRow) * size;
    let sum = 0;
    for (let i = 0; i < size; i++) sum += rows[v + i] * dotRange(matrix, offset + i * size, rows, v, size);
    return sum;
  }
}
