import { SemidefiniteSystem } from '../linalg/semidefiniteSystem';
import { addSparse, dotSparse, type SparseMatrix } from '../linalg/sparse';
import { addTo, copyOf, norm, tabulate, type Vector, zeroVector } from '../linalg/vector';

export interface Projection {
  /** The coefficients of the nearest combination of the members. */
  coefficients: Vector;
  /** What is left over, orthogonal to every member. */
  remainder: Vector;
}

/** The matrix of ⟨Aᵢ,Aⱼ⟩. */
export function gramOf(members: readonly SparseMatrix[], length: number): Vector {
  const dense = zeroVector(length);
  const size = members.length;
  const gram = zeroVector(size * size);
  for (let i = 0; i < size; i++) {
    addSparse(dense, 1, members[i]);
    for (let j = 0; j <= i; j++) gram[i * size + j] = gram[j * size + i] = dotSparse(members[j], dense);
    addSparse(dense, -1, members[i]);
  }
  return gram;
}

/** The span of constraint matrices with `length` stored entries, kept as the factor of their Gram matrix. */
export class ConstraintSpan {
  private readonly system: SemidefiniteSystem;

  constructor(
    private readonly members: readonly SparseMatrix[],
    length: number,
    gram = gramOf(members, length),
  ) {
    this.system = new SemidefiniteSystem(gram, members.length);
  }

  /** The least share of a member that is not in the span of those before it, down to about 10⁻⁷. */
  get independence(): number {
    return Math.sqrt(this.system.smallestPivot);
  }

  /** Repeated, because one pass through the Gram matrix keeps only half the digits. */
  project(matrix: Vector): Projection {
    const { members } = this;
    const coefficients = zeroVector(members.length);
    const remainder = copyOf(matrix);
    for (let pass = 0; pass < 4; pass++) {
      const before = norm(remainder);
      const correction = this.coefficientsFor(
        tabulate(members.length, (i) => dotSparse(members[i], remainder)),
      );
      members.forEach((member, i) => addSparse(remainder, -correction[i], member));
      addTo(coefficients, 1, correction);
      if (norm(remainder) > before / 100) break;
    }
    return { coefficients, remainder };
  }

  /** The coefficients of the combination whose products with the members are `values`. */
  coefficientsFor(values: Vector): Vector {
    return this.system.solve(values);
  }
}
