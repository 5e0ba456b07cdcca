import { lambdaMin } from '../linalg/spectrum';
import { norm } from '../linalg/vector';
import { objectives, partsOf, type Point } from '../sdp/point';
import { restoreDropped } from '../sdp/presolve';
import { ownObjective } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import { infeasibility, merit, residual, residualParts, roundingLevel } from '../sdp/residual';
import { formatNumber, formatWithin, plural } from '../text/numbers';
import type { Certificate } from './path/certificate';
import type { Ending } from './run';
import type { Status } from './status';
import type { Study } from './study';

export interface Verdict {
  status: Status;
  /** One plain sentence. */
  message: string;
  /** The iterate that the run returns, if there was a run. */
  point: Point | null;
  /** At that iterate, in the author's own sign. Only `optimal` makes it the optimum. */
  objective: number | null;
  /** ‖F₀‖ at that iterate. */
  accuracy: number | null;
  /** With y for the original constraints. */
  certificate: Certificate | null;
}

export function withoutRun(status: Status, message: string): Verdict {
  return { status, message, point: null, objective: null, accuracy: null, certificate: null };
}

/** The verdict of a problem that is proved infeasible, whatever a run on it does. */
export function infeasibilityVerdict(study: Study): Verdict | null {
  const { original, presolved } = study;
  const { contradiction, kept } = presolved;
  let certificate = contradiction
    ? ({ status: 'primal-infeasible', y: contradiction.y, margin: 0 } satisfies Certificate)
    : study.path.certificate;
  if (!certificate) return null;
  if (!contradiction && 'y' in certificate) {
    certificate = { ...certificate, y: restoreDropped(original, kept, certificate.y) };
  }
  const proof = contradiction && `constraint ${contradiction.constraint + 1} contradicts the others`;
  return {
    ...withoutRun(certificate.status, describeInfeasibility(original, certificate, proof)),
    certificate,
  };
}

/** Each sentence says what does not exist, since “primal” names opposite sides here and in SDPA. */
function describeInfeasibility({ origin }: Problem, { status }: Certificate, proof: string | null): string {
  const checked = 'as a checked certificate proves';
  const isPrimal = status === 'primal-infeasible';
  if (origin.form === 'inequality') {
    return isPrimal
      ? `No optimum: if the constraints can be met at all, the objective improves without bound, ${checked}.`
      : `Infeasible: no values of the variables meet all the constraints, ${checked}.`;
  }
  if (origin.form === 'sdpa') {
    return isPrimal
      ? `No matrix Y ⪰ 0 satisfies the file’s equations ⟨Fᵢ,Y⟩ = cᵢ, ${proof ? `since ${proof}` : checked} (primal infeasible here and in CSDP; SDPA and SDPLIB call this side the dual).`
      : `No vector x satisfies the file’s inequality Σ xᵢFᵢ ⪰ F₀, ${checked} (dual infeasible here and in CSDP; SDPA and SDPLIB call this side the primal).`;
  }
  return isPrimal
    ? `Primal infeasible: no X ⪰ 0 satisfies ⟨Aᵢ,X⟩ = bᵢ, ${proof ? `since ${proof}` : checked}.`
    : `Dual infeasible: no y makes C − Σ yᵢAᵢ ⪰ 0, ${checked}, so ⟨C,X⟩ has no lower bound if any X is feasible.`;
}

export function noPathVerdict(study: Study, mu0: number): Verdict {
  return study.path.exists
    ? withoutRun(
        'stalled',
        `The path point at μ₀ = ${formatNumber(mu0)} cannot be computed in double precision; try a μ₀ nearer ${formatNumber(study.path.naturalMu, 1)}.`,
      )
    : withoutRun(
        'no-interior',
        'No strictly feasible point was found, so there is no central path to start from; the identity start with long steps may still get near an optimum.',
      );
}

const HEADINGS: Partial<Record<Status, string>> = { stalled: 'Stalled', diverged: 'Diverged' };

export function judge(study: Study, eps: number, { failure, steps, point }: Ending): Verdict {
  const { problem } = study;
  const { primal, dual } = objectives(problem, point);
  const objective = ownObjective(problem, primal, dual);
  const accuracy = merit(problem, point, 0);
  const verdict = (status: Status, message: string): Verdict => ({
    status,
    message,
    point,
    objective,
    accuracy,
    certificate: null,
  });
  const infeasible = infeasibilityVerdict(study);
  if (infeasible) return { ...infeasible, point, accuracy };

  const after = `after ${plural(steps, 'step')}`;
  const error = objectiveError(problem, point);
  const value = formatWithin(objective, error);
  const { X, Z } = partsOf(problem, point);
  const [lowestX, lowestZ] = [X, Z].map((matrix) => lambdaMin(problem.shape, matrix));
  const lowest = Math.min(lowestX, lowestZ);
  const isOutside = lowest < -Math.sqrt(eps);
  if (failure) {
    // A small ‖F₀‖ says little about the objective when the iterate is large.
    const best = isOutside
      ? ' outside the cone'
      : error < 0.01 * Math.abs(objective)
        ? ` and objective about ${value}`
        : '';
    const caveat = study.path.exists ? '' : ', and no strictly feasible point was found';
    return verdict(
      failure.status,
      `${HEADINGS[failure.status] ?? 'Ended'} ${after}: ${failure.reason}; the best iterate has ‖F₀‖ = ${formatNumber(accuracy, 2)}${best}${caveat}.`,
    );
  }
  if (isOutside) {
    return verdict(
      'outside-cone',
      `Wrong root ${after}: the merit is below ε, but ${lowestX < lowestZ ? 'X' : 'Z'} has the eigenvalue ${formatNumber(lowest)}, so ${formatNumber(objective, 4)} is not the optimum.`,
    );
  }
  // With no interior, a sequence can be feasible only in the limit and approach a value that is not optimal.
  const violation = infeasibility(problem, residual(problem, point, 0)) + Math.max(0, -lowest);
  if (!study.path.exists && (violation + eps) * (1 + norm(point)) > 1e-6 * (1 + Math.abs(primal))) {
    return verdict(
      'no-interior',
      `The merit fell below ε ${after}, at objective ${formatNumber(objective, 7)}, but with no strictly feasible point that does not prove it optimal.`,
    );
  }
  return verdict('optimal', `Optimal ${after}: the objective is ${value}.`);
}

/** A first-order bound on how far either objective is from the optimum. */
function objectiveError(problem: Problem, s: Point): number {
  const { X, y, Z } = partsOf(problem, s);
  const { dual, primal, complementarity } = residualParts(problem, residual(problem, s, 0));
  const gap = Math.sqrt(problem.shape.order) * norm(complementarity);
  const indefinite = (matrix: typeof X): number => Math.max(0, -lambdaMin(problem.shape, matrix));
  const cone = indefinite(X) * norm(Z) + indefinite(Z) * norm(X);
  return gap + cone + norm(dual) * norm(X) + norm(primal) * norm(y) + roundingLevel(problem, s);
}
