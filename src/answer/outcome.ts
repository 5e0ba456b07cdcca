import { cholesky } from '../linalg/cholesky';
import { lambdaMin } from '../linalg/spectrum';
import { norm, type Vector } from '../linalg/vector';
import { givenObjectives, onFaces } from '../reduce/chain';
import { naturalSizes } from '../sdp/naturalSizes';
import { authorSide } from '../sdp/origin';
import { partsOf, type Point } from '../sdp/point';
import { dualSlack, type Problem } from '../sdp/problem';
import { infeasibility, merit, residual, residualParts, roundingLevel } from '../sdp/residual';
import { upperBoundProver } from '../solver/path/feasibility';
import type { Ending } from '../solver/run';
import type { Failure } from '../solver/status';
import type { Answer, Value } from './answer';
import type { Setup } from './inquiry';

/** How a run ended, measured against the answer. */
export interface Outcome {
  /** `missed`: the stop test passed, but not at the optimum. */
  type: 'converged' | 'wrong-root' | 'missed' | 'failed';
  failure: Failure | null;
  steps: number;
  /** ‖F₀‖ at the returned point. */
  accuracy: number;
  /** ⟨C,X⟩ and bᵀy there, of the problem as given, and a first-order bound on their error. */
  primal: number;
  dual: number;
  error: number;
  /** The eigenvalue that is negative beyond what ε explains, if there is one. */
  negative: { matrix: 'X' | 'Z'; value: number } | null;
  /** Whether ε was too coarse for this problem's scale to give the objective its usual digits. */
  isCoarse: boolean;
}

/** Objectives within this share of the optimum's scale agree with it, whatever ε is. */
const AGREE = 1e-6;
/** A run that stops at ε leaves a gap of about nε, and up to this many times more off the path. */
const SLACK = 100;
/** ε is absolute, so on a small problem it allows more. But two digits must be right, unless ε asks for fewer. */
const LEAST_DIGITS = 1e-2;

export function outcomeOf(
  setup: Setup,
  answer: Answer,
  eps: number,
  { failure, steps, point }: Ending,
): Outcome {
  const { chain, study } = setup;
  const { problem } = study;
  const accuracy = merit(problem, point, 0);
  const values = givenObjectives(chain, problem, point);
  const unit = chain.reduce(
    (size, { map }) => (map.type === 'scaling' ? size / (map.scaling.cost * map.scaling.rhs) : size),
    1,
  );
  const facts = {
    failure,
    steps,
    accuracy,
    ...values,
    error: unit * objectiveError(problem, point),
    isCoarse: false,
  };
  const negative = negativeEigenvalue(problem, point, Math.max(eps, failure ? 0 : accuracy));
  if (negative) return { ...facts, negative, type: failure ? 'failed' : 'wrong-root' };
  const ending = (type: Outcome['type']): Outcome => ({ ...facts, negative, type });
  const isStuck = failure?.status === 'stalled' || failure?.status === 'rank-deficient';
  if (failure && !isStuck) return ending('failed');
  if (answer.type !== 'value')
    return ending(
      failure ? 'failed' : answer.type === 'infeasible' && !study.path.exists ? 'missed' : 'converged',
    );
  if (chain.some(({ kind }) => kind === 'phase-one'))
    return ending(isStrictlyFeasible(setup, point) ? 'converged' : failure ? 'failed' : 'missed');

  const { estimate, error, scale } = answer.value;
  const miss = Math.max(Math.abs(values.primal - estimate), Math.abs(values.dual - estimate));
  if (failure)
    return ending(
      isAsNearAsRoundingAllows(problem, point, miss + error, answer.value, eps) ? 'converged' : 'failed',
    );
  const reach = SLACK * problem.shape.order * eps;
  const allowed = Math.max(
    AGREE * scale,
    Math.min(reach * Math.max(scale, unit), Math.max(LEAST_DIGITS, reach) * scale),
  );
  if (miss <= allowed + error)
    return {
      ...ending('converged'),
      isCoarse: miss > Math.max(AGREE, SLACK * eps) * Math.max(Math.abs(estimate), Math.min(scale, 1)),
    };
  // In a badly scaled matrix, an eigenvalue that looks negligible can be what moved the objective.
  const hidden = negativeEigenvalue(problem, point, 0);
  return hidden ? { ...facts, negative: hidden, type: 'wrong-root' } : ending('missed');
}

/**
 * At a root, ZX = 0. So with ‖ZX‖ ≈ ε, a pair of eigenvalues that should both vanish can each be as large as
 * √(ε/‖X‖‖Z‖) of their matrix, and only a more negative one is a fault.
 */
function negativeEigenvalue(problem: Problem, point: Point, eps: number): Outcome['negative'] {
  const { X, Z } = partsOf(problem, point);
  const natural = naturalSizes(problem);
  const sizes = { X: Math.max(norm(X), natural.primal), Z: Math.max(norm(Z), natural.dual) };
  const allowed = Math.max(Math.sqrt(eps / (sizes.X * sizes.Z)), eps, SLACK * Number.EPSILON);
  const [worst] = (['X', 'Z'] as const)
    .map((matrix) => ({ matrix, value: lambdaMin(problem.shape, { X, Z }[matrix]) }))
    .toSorted((a, b) => a.value / sizes[a.matrix] - b.value / sizes[b.matrix]);
  return worst.value < -allowed * sizes[worst.matrix] ? worst : null;
}

/** On large data rounding keeps the merit above an absolute ε, though all is right to ε of its size. */
function isAsNearAsRoundingAllows(
  problem: Problem,
  point: Point,
  miss: number,
  { scale }: Value,
  eps: number,
): boolean {
  const violation = infeasibility(problem, residual(problem, point, 0));
  return miss <= eps * scale && violation <= (eps * roundingLevel(problem, point)) / Number.EPSILON;
}

function isStrictlyFeasible({ given, chain, study }: Setup, point: Point): boolean {
  const { problem, parts } = onFaces(chain, study.problem, point);
  return authorSide(given) === 'dual'
    ? cholesky(problem.shape, dualSlack(problem, parts.y)) !== null
    : upperBoundProver(problem, parts.X)(parts.X) !== null;
}

/** A first-order bound on how far either objective is from the optimum. */
function objectiveError(problem: Problem, s: Point): number {
  const { X, y, Z } = partsOf(problem, s);
  const { dual, primal, complementarity } = residualParts(problem, residual(problem, s, 0));
  const gap = Math.sqrt(problem.shape.order) * norm(complementarity);
  const indefinite = (matrix: Vector): number => Math.max(0, -lambdaMin(problem.shape, matrix));
  const cone = indefinite(X) * norm(Z) + indefinite(Z) * norm(X);
  return gap + cone + norm(dual) * norm(X) + norm(primal) * norm(y) + roundingLevel(problem, s);
}
