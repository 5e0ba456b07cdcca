import { congruence, multiply, symmetrise, transposed } from '../../linalg/blockMatrix';
import { eigensystem } from '../../linalg/spectrum';
import { allFinite, copyOf, scale, type Vector } from '../../linalg/vector';
import { partsOf } from '../../sdp/point';
import { divideBySums, type SchurFactoriser, withSchur } from './schur';

/** Alizadeh, Haeberly and Overton: sym(Z dX + dZ X) = μI − sym(ZX). It needs no definiteness. */
export const aho: SchurFactoriser = ({ problem, s }, work) => {
  const { shape } = problem;
  const { X, Z } = partsOf(problem, s);
  const { values, rows } = eigensystem(shape, Z);
  const Q = transposed(shape, rows);
  /** The U with sym(ZU) = sym(M), which is a division in the eigenbasis of Z. */
  const solveLyapunov = (M: Vector): Vector =>
    congruence(shape, divideBySums(shape, congruence(shape, symmetrise(shape, M), Q), values), rows);
  if (!allFinite(solveLyapunov(copyOf(X)))) {
    return {
      status: 'undefined-direction',
      reason:
        'two eigenvalues of Z sum to zero, so the Lyapunov equation of the AHO direction has no solution',
    };
  }
  return withSchur(
    problem,
    {
      centring: (complementarity) => scale(solveLyapunov(copyOf(complementarity)), -1),
      couple: (dZ) => solveLyapunov(multiply(shape, dZ, X)),
    },
    work,
  );
};
