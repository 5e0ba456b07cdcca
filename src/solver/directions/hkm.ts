import { multiply, symmetrise, transpose, transposed } from '../../linalg/blockMatrix';
import { cholesky, whitening } from '../../linalg/cholesky';
import { addTo, plus, scale, type Vector } from '../../linalg/vector';
import { partsOf } from '../../sdp/point';
import type { Site } from './direction';
import { type SchurFactoriser, twoSided, undefinedOutsideCone, withSchur } from './schur';

/** −sym(Z⁻¹R) for complementarity rows R. Their ZX is taken out first, since Z⁻¹ would magnify its rounding. */
export function dualCentring({ problem, s }: Site, inverse: Vector): (complementarity: Vector) => Vector {
  const { shape } = problem;
  const { X, Z } = partsOf(problem, s);
  const product = multiply(shape, Z, X);
  return (R) =>
    scale(
      addTo(symmetrise(shape, multiply(shape, transpose(shape, plus(R, -1, product)), inverse)), 1, X),
      -1,
    );
}

/** Helmberg, Kojima, Monteiro and others: dX + sym(X dZ Z⁻¹) = μZ⁻¹ − X. */
export const hkm: SchurFactoriser = (site, work) => {
  const { problem, s } = site;
  const { shape } = problem;
  const { X, Z } = partsOf(problem, s);
  const [L, W] = [cholesky(shape, X), whitening(shape, Z)];
  if (!L || !W) return undefinedOutsideCone('HKM');
  const inverse = symmetrise(shape, multiply(shape, W, transposed(shape, W)));
  return withSchur(
    problem,
    { centring: dualCentring(site, inverse), ...twoSided(shape, [X, inverse], [L, W]) },
    work,
  );
};
