import { multiply, symmetrise, transposed } from '../../linalg/blockMatrix';
import { whitening } from '../../linalg/cholesky';
import { scaled } from '../../linalg/vector';
import { partsOf } from '../../sdp/point';
import { dualCentring } from './hkm';
import { type SchurFactoriser, twoSided, undefinedOutsideCone, withSchur } from './schur';

/**
 * Newton's step for max bᵀy + μ log det Z(y): dX + μZ⁻¹dZ Z⁻¹ = μZ⁻¹ − X. Neither dy nor X + dX depends on X, which
 * is only an estimate.
 */
export const barrier: SchurFactoriser = (site, work) => {
  const { problem, s, mu } = site;
  const { shape } = problem;
  const W = whitening(shape, partsOf(problem, s).Z);
  if (!W) return undefinedOutsideCone('barrier', 'Z');
  const inverse = symmetrise(shape, multiply(shape, W, transposed(shape, W)));
  const coupling = twoSided(shape, [scaled(inverse, mu), inverse], [scaled(W, Math.sqrt(mu)), W]);
  return withSchur(problem, { centring: dualCentring(site, inverse), ...coupling }, work);
};
