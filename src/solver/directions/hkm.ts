import { multiply, sandwich, symmetrise, transposed } from '../../linalg/blockMatrix';
import { cholesky, whitening } from '../../linalg/cholesky';
import { addTo, scaled } from '../../linalg/vector';
import { partsOf } from '../../sdp/point';
import type { Direction } from './direction';
import { schurStep, undefinedOutsideCone } from './schur';

/** Helmberg, Kojima, Monteiro and others: dX + sym(X dZ Z⁻¹) = μZ⁻¹ − X. */
export const hkm: Direction = {
  label: 'HKM',
  isDampedWhenLong: true,
  step(request) {
    const { shape } = request.problem;
    const { X, Z } = partsOf(request.problem, request.s);
    const W = whitening(shape, Z);
    if (!W || !cholesky(shape, X)) return undefinedOutsideCone('HKM');
    const inverse = symmetrise(shape, multiply(shape, W, transposed(shape, W)));
    return schurStep(request, {
      centring: addTo(scaled(inverse, request.mu), -1, X),
      couple: (dZ) => symmetrise(shape, sandwich(shape, X, dZ, inverse)),
      factors: [X, inverse],
    });
  },
};
