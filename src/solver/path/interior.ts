import { naturalSizes } from '../../sdp/naturalSizes';
import { identity } from '../../linalg/blockMatrix';
import { dot, norm, zeroVector } from '../../linalg/vector';
import type { ConstraintSpan } from '../../sdp/constraintSpan';
import { partsOf, type Point, pointOf } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { newtonStep, type PathTools, proximity } from './centring';
import { type Certificate, dualCertificate, primalCertificate } from './certificate';

export type Interior =
  { centre: Point; certificate: null } | { centre: null; certificate: Certificate | null };

const MAX_STEPS = 120;
/** Past this growth, rounding alone can make an empty interior look inhabited. */
const MAX_GROWTH = 1e15;

/**
 * Looks for s_μ by damped Newton steps from a large multiple of I. On an infeasible problem they run off
 * along a certificate; on one with no interior they never settle.
 */
export function findInterior(tools: PathTools, span: ConstraintSpan, mu: number): Interior {
  let certificate: Certificate | null = null;
  for (const [size, dualSize] of [
    [1e2, 1e2 * slackRoom(tools.problem)],
    [1e6, 1e6],
  ]) {
    const attempt = search(tools, span, mu, size, dualSize);
    if (attempt.centre || isDecisive(attempt.certificate)) return attempt;
    certificate ??= attempt.certificate;
  }
  return { centre: null, certificate };
}

/** Where the Aᵢ dwarf C, so may Z, and from a start that is too small the steps are short. */
function slackRoom({ A, C }: Problem): number {
  const ratio = A.reduce((most, Ai) => Math.max(most, norm(Ai.values) / norm(C)), 1);
  return Math.min(ratio, 1e4);
}

/** A singular certificate could be a large feasible point in disguise, so it counts only once the search fails. */
function isDecisive(certificate: Certificate | null): boolean {
  return certificate !== null && certificate.margin > 1e-12;
}

function search(
  tools: PathTools,
  span: ConstraintSpan,
  mu: number,
  size: number,
  dualSize: number,
): Interior {
  const { problem } = tools;
  const { shape } = problem;
  const natural = naturalSizes(problem);
  let s = pointOf({
    X: identity(shape, size * natural.primal),
    y: zeroVector(problem.A.length),
    Z: identity(shape, dualSize * natural.dual),
  });
  let certificate: Certificate | null = null;
  let length = 0;
  let settled = 0;
  for (let count = 0; count < MAX_STEPS; count++) {
    const { X, y, Z } = partsOf(problem, s);
    const found = primalCertificate(problem, y) ?? dualCertificate(problem, span, X);
    if (found && (!certificate || found.margin > certificate.margin)) certificate = found;
    const growth = Math.max(norm(X) / natural.primal, norm(Z) / natural.dual) / size;
    if (isDecisive(certificate) || growth > MAX_GROWTH) break;
    // The shorter the last step was, the less the target moves.
    const target = Math.max(mu, (Math.max(0.1, (1 - length) ** 2) * dot(X, Z)) / shape.order);
    const step = newtonStep(tools, s, target);
    if (!step) break;
    ({ point: s, length } = step);
    // A full step makes both sides feasible; two in a row that stay centred show that it is not by accident.
    settled = length === 1 && proximity(problem, s, mu) < 1e-3 ? settled + 1 : 0;
    if (settled === 2) return { centre: s, certificate: null };
  }
  return { centre: null, certificate };
}
