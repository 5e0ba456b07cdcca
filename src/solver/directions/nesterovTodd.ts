import { congruence, multiply, symmetrise, transposed } from '../../linalg/blockMatrix';
import { cholesky, whitening } from '../../linalg/cholesky';
import { spectralFunction } from '../../linalg/spectrum';
import { addTo, allFinite, scale } from '../../linalg/vector';
import { partsOf } from '../../sdp/point';
import type { Direction } from './direction';
import { schurStep, undefinedOutsideCone } from './schur';

/** dX + W dZ W = μZ⁻¹ − X, where W ≻ 0 is the scaling with WZW = X. */
export const nesterovTodd: Direction = {
  label: 'Nesterov-Todd',
  isDampedWhenLong: true,
  step(request) {
    const { shape } = request.problem;
    const { X, Z } = partsOf(request.problem, request.s);
    const L = cholesky(shape, X);
    const whitener = whitening(shape, Z);
    if (!L || !whitener) return undefinedOutsideCone('Nesterov-Todd');
    // W = L (LᵀZL)^(−1/2) Lᵀ.
    const root = spectralFunction(shape, congruence(shape, Z, L), (value) => 1 / Math.sqrt(value));
    if (!allFinite(root)) return undefinedOutsideCone('Nesterov-Todd');
    const W = congruence(shape, root, transposed(shape, L));
    const inverse = symmetrise(shape, multiply(shape, whitener, transposed(shape, whitener)));
    return schurStep(request, {
      centring: addTo(scale(inverse, request.mu), -1, X),
      couple: (dZ) => congruence(shape, dZ, W),
      factors: [W, W],
    });
  },
};
