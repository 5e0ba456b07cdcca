import { congruence, multiply, sandwich, symmetrise } from '../../linalg/blockMatrix';
import { whitening } from '../../linalg/cholesky';
import { scaleBothSides } from '../../linalg/provedDefinite';
import { type Shape, subIndices, subShape } from '../../linalg/shape';
import { lambdaMin, spectralFunction } from '../../linalg/spectrum';
import { gather, norm, plus, scatter, type Vector } from '../../linalg/vector';
import { rowsOutside } from './face';

/** Eigenvalues below this share of H are rounding noise. */
const FLOOR = 1e-14;

/** A matrix [H B; Bᵀ D] whose H is given. It is definite once D outweighs BᵀH⁻¹B, which a multiple of W sees to. */
export class Border {
  readonly W: Vector;
  private readonly outside: Int32Array;
  private readonly coreShape: Shape;
  private readonly core: Vector;
  /** The multiple of W that has the typical size. */
  private readonly room: number;
  /** H, and the typical D, each with its inverse. */
  private readonly powers: Record<1 | -1, Record<'H' | 'D', Vector>>;

  /** H is on `rows`, `core` is W on the others, and `typical` is the diagonal that the whole may be expected to have. */
  constructor(
    private readonly shape: Shape,
    { rows, core }: { rows: number[]; core: Vector },
    H: Vector,
    typical: Vector,
  ) {
    const others = rowsOutside(shape, rows);
    this.outside = subIndices(shape, others);
    this.coreShape = subShape(shape, others);
    this.core = core;
    this.W = scatter(core, this.outside, shape.length);
    this.room = Math.min(...others.map((row) => typical[row] / this.W[shape.diagonal[row]]));
    const inner = subShape(shape, rows);
    const units = (power: number): Vector => gather(typical, rows).map((size) => size ** (power / 2));
    const balanced = scaleBothSides(inner, H, units(-1));
    const floor = FLOOR * Math.max(norm(balanced), FLOOR);
    const raise = (power: number): Record<'H' | 'D', Vector> => {
      const raised = spectralFunction(inner, balanced, (value) => Math.max(Math.abs(value), floor) ** power);
      const diagonal = gather(typical, others).map((size) => size ** power);
      return {
        H: scatter(scaleBothSides(inner, raised, units(power)), subIndices(shape, rows), shape.length),
        D: scatter(
          diagonal,
          others.map((row) => shape.diagonal[row]),
          shape.length,
        ),
      };
    };
    this.powers = { 1: raise(1), [-1]: raise(-1) };
  }

  /** The map of a norm on B and D that, with power −1, is large where B does harm; with power 1, its inverse. */
  weigh(matrix: Vector, power: 1 | -1): Vector {
    const { shape } = this;
    const { H, D } = this.powers[power];
    return symmetrise(shape, multiply(shape, multiply(shape, plus(H, 1, D), matrix), D));
  }

  /** A multiple of W that makes the matrix definite, with as much again to spare. */
  lift(matrix: Vector): number {
    const { shape, coreShape } = this;
    const schur = gather(plus(matrix, -1, sandwich(shape, matrix, this.powers[-1].H, matrix)), this.outside);
    const lowest = lambdaMin(coreShape, congruence(coreShape, schur, whitening(coreShape, this.core)!));
    return Math.max(0, -lowest + Math.max(-lowest, this.room));
  }
}
