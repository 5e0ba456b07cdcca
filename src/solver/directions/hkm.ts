import { multiply, sandwich, symmetrise, transposed } from '../../linalg/blockMatrix';
import { cholesky, whitening } from '../../linalg/cholesky';
import { addTo, scaled } from '../../linalg/vector';
import { partsOf, type Point } from '../../sdp/point';
import type { Failure } from '../status';
import type { Direction } from './direction';
import { type SchurRequest, schurStep, undefinedOutsideCone } from './schur';

/** Helmberg, Kojima, Monteiro and others: dX + sym(X dZ Z⁻¹) = μZ⁻¹ − X. */
export function hkmStep(request: SchurRequest): Point | Failure {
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
}

export const hkm: Direction = { label: 'HKM', isDampedWhenLong: true, step: hkmStep };
