import { type Vector, zeroVector } from '../linalg/vector';
import { authorSide, ownVariables, vocabulary } from '../sdp/origin';
import type { Problem } from '../sdp/problem';
import { formatNumber } from '../text/numbers';
import type { Answer } from './answer';

/** A certificate with more numbers than this is left to the JSON report. */
const MAX_PRINTED = 36;

function listOf(values: ArrayLike<number>, separator: string): string {
  const top = Math.max(...Array.from(values, Math.abs));
  return Array.from(values, (value) => formatNumber(Math.abs(value) > 1e-13 * top ? value : 0, 4)).join(
    separator,
  );
}

function matrixText({ shape }: Problem, X: Vector): string | null {
  if (X.length > MAX_PRINTED) return null;
  const blocks = shape.blocks.map(({ size, offset, isDiagonal }) => {
    const row = (i: number): string => listOf(X.subarray(offset + i * size, offset + (i + 1) * size), ', ');
    return isDiagonal ? row(0) : `[${Array.from({ length: size }, (_, i) => row(i)).join('; ')}]`;
  });
  return shape.blocks.length === 1 && !shape.blocks[0].isDiagonal ? blocks[0] : `diag(${blocks.join(', ')})`;
}

/** The certificate of infeasibility in print, to four digits, with what it shows. */
export function describeCertificate(given: Problem, answer: Answer | null): string | null {
  if (answer?.type !== 'infeasible' || !answer.proof.certificate) return null;
  const { side, certificate } = answer.proof;
  const words = vocabulary(given);
  const inReport = 'The certificate is in the JSON report.';
  const origin = {
    X: zeroVector(given.shape.length),
    y: zeroVector(given.A.length),
    Z: zeroVector(given.shape.length),
  };
  if (words === 'variables' && side !== authorSide(given)) {
    const moved = ownVariables(given, { ...origin, [side === 'primal' ? 'y' : 'X']: certificate });
    const steps = ownVariables(given, origin).map(([, value], i) => moved[i][1] - value);
    if (steps.length > MAX_PRINTED / 3) return inReport;
    return `The ray: a move of (${moved.map(([name]) => name).join(', ')}) along (${listOf(steps, ', ')}) breaks no constraint, and improves the objective.`;
  }
  if (side === 'primal') {
    if (certificate.length > MAX_PRINTED) return inReport;
    if (words === 'sdpa')
      return `The certificate: x = (${listOf(
        certificate.map((value) => -value),
        ', ',
      )}) has Σ xᵢFᵢ ⪰ 0 and cᵀx = −1.`;
    return words === 'standard'
      ? `The certificate: y = (${listOf(certificate, ', ')}) has −Σ yᵢAᵢ ⪰ 0 and bᵀy = 1.`
      : `The certificate: the equations of the standard form, weighted by (${listOf(certificate, ', ')}), say that 1 ≤ 0.`;
  }
  const text = matrixText(given, certificate);
  if (!text) return inReport;
  if (words === 'variables')
    return `The certificate: the constraints, weighted by ${text}, add up to −1 ≥ 0.`;
  return words === 'sdpa'
    ? `The certificate: Y = ${text} ⪰ 0 has ⟨Fᵢ,Y⟩ = 0 and ⟨F₀,Y⟩ = 1.`
    : `The certificate: X = ${text} ⪰ 0 has ⟨Aᵢ,X⟩ = 0 and ⟨C,X⟩ = −1.`;
}
