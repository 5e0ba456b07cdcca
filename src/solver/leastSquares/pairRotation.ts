import { type Shape, upperEntries } from '../../linalg/shape';
import { type Vector, zeroVector } from '../../linalg/vector';

/**
 * With Z diagonal, entry (i, j) of dX meets only rows (i, j) and (j, i) of Z dX. A plane rotation of each such pair
 * leaves it in one of them, “along”, and out of the other, “across”. The along rows are in packed order.
 */
export class PairRotation {
  /** 1/D, where D dX is the along part of Z dX. */
  readonly inverses: Vector;
  readonly acrossCount: number;
  private readonly cos: Vector;
  private readonly sin: Vector;
  private readonly entries;

  /** `floor` keeps 1/D finite where Z has exact zeros. */
  constructor(shape: Shape, z: Vector, floor: number) {
    this.entries = upperEntries(shape);
    this.acrossCount = shape.length - shape.dimension;
    [this.inverses, this.cos, this.sin] = [0, 0, 0].map(() => zeroVector(shape.dimension));
    this.entries.forEach(({ block, i, j }, e) => {
      const { firstRow } = shape.blocks[block];
      const first = Math.abs(z[firstRow + i]) < floor ? floor : z[firstRow + i];
      const second = z[firstRow + j];
      const radius = Math.sqrt(first * first + second * second);
      this.cos[e] = first / radius;
      this.sin[e] = second / radius;
      this.inverses[e] = i === j ? 1 / first : Math.SQRT2 / radius;
    });
  }

  split(matrix: Vector, along: Vector, across: Vector): void {
    const { entries, cos, sin } = this;
    for (let e = 0, row = 0; e < entries.length; e++) {
      const { index, mirror } = entries[e];
      if (index === mirror) along[e] = matrix[index];
      else {
        along[e] = cos[e] * matrix[index] + sin[e] * matrix[mirror];
        across[row++] = sin[e] * matrix[index] - cos[e] * matrix[mirror];
      }
    }
  }

  /** The inverse of `split`, and so its transpose. */
  join(along: Vector, across: Vector, matrix: Vector): void {
    const { entries, cos, sin } = this;
    for (let e = 0, row = 0; e < entries.length; e++) {
      const { index, mirror } = entries[e];
      if (index === mirror) matrix[index] = along[e];
      else {
        matrix[index] = cos[e] * along[e] + sin[e] * across[row];
        matrix[mirror] = sin[e] * along[e] - cos[e] * across[row++];
      }
    }
  }
}
