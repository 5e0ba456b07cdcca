import { addIdentity, identity } from '../linalg/blockMatrix';
import { isProvedDefinite } from '../linalg/provedDefinite';
import { dotSparse, toSparse } from '../linalg/sparse';
import { copyOf, norm, type Vector, zeroVector } from '../linalg/vector';
import { strictRows } from '../sdp/origin';
import { adjoint, type Problem, type Side } from '../sdp/problem';
import { balancing, typicalDiagonal } from '../sdp/scaling';
import { provedLowerBound, worstViolation } from '../solver/path/feasibility';

/**
 * What a certificate that holds only to rounding does prove. An unstable system's Lyapunov inequality is a common
 * case: every certificate is singular on an irrational subspace, so none can be checked exactly.
 */
export interface NearCertificate {
  /**
   * `size`: every feasible y or X has an entry beyond `bound`. `margin`: none meets the strict inequalities by more
   * than `bound` times its largest entry, or times 1 if that is more.
   */
  limits: 'size' | 'margin';
  bound: number;
}

/** Every feasible point, with entries up to s and a margin λ in the strict rows, has λ · weight ≤ slack · s − gain. */
type Inequality = Record<'weight' | 'slack' | 'gain', number>;

/** A bound is worth stating once it is this far from the sizes that the data suggest. */
const TELLING = 1e9;
/** The shares of a candidate's size by which it is moved into the cone, until that can be proved. */
const SHIFTS = [1e-15, 1e-14, 1e-13, 1e-12, 1e-11];

/** The strongest bound that one of the candidates proves: each a y for the primal side, or an X for the dual. */
export function nearCertificate(problem: Problem, side: Side, candidates: Vector[]): NearCertificate | null {
  const inequalities = candidates.flatMap((candidate) => {
    for (const shift of SHIFTS) {
      const found = (side === 'primal' ? primalInequality : dualInequality)(problem, candidate, shift);
      if (found) return [found];
    }
    return [];
  });
  const { constraints, cost } = balancing(problem);
  const entry = Math.max(...typicalDiagonal(problem, side));
  const variable = side === 'primal' ? entry : Math.max(...constraints) / cost;
  const size = Math.max(...inequalities.map(({ gain, slack }) => gain / slack));
  if (size > TELLING * variable && size < Infinity) return { limits: 'size', bound: size };
  const margin = Math.min(
    ...inequalities.map(({ gain, slack, weight }) => (slack + Math.max(0, -gain)) / weight),
  );
  return margin * TELLING < entry / variable && margin > 0 ? { limits: 'margin', bound: margin } : null;
}

function strictTrace(problem: Problem, matrix: Vector): number {
  return strictRows(problem).reduce((sum, row) => sum + matrix[problem.shape.diagonal[row]], 0);
}

/** With S = δI − 𝒜*(y) ≻ 0, a feasible X has ⟨S,X⟩ = δ tr X − bᵀy. */
function primalInequality(problem: Problem, y: Vector, shift: number): Inequality | null {
  const { shape } = problem;
  const combination = adjoint(problem, y);
  const delta = shift * norm(combination);
  const gain = provedLowerBound({ ...problem, C: identity(shape, delta) }, y);
  if (gain === null) return null;
  return { gain, slack: delta * shape.order, weight: Math.max(0, -strictTrace(problem, combination)) };
}

/** With X ≻ 0, a feasible y has ⟨Z,X⟩ = ⟨C,X⟩ − yᵀ𝒜(X). */
function dualInequality(problem: Problem, candidate: Vector, shift: number): Inequality | null {
  const { shape, A, C } = problem;
  const X = addIdentity(shape, copyOf(candidate), shift * norm(candidate));
  if (!isProvedDefinite(shape, X, zeroVector(shape.length))) return null;
  const cost = toSparse(C);
  const estimate = dotSparse(cost, X);
  return {
    gain: -estimate - worstViolation(cost, X, estimate),
    slack: A.reduce((sum, Ai) => sum + worstViolation(Ai, X, 0), 0),
    weight: strictTrace(problem, X),
  };
}
