import { congruence, multiply, symmetrise, transposed } from '../../linalg/blockMatrix';
import { upperEntries } from '../../linalg/shape';
import { eigensystem } from '../../linalg/spectrum';
import { allFinite, copyOf, scale, type Vector } from '../../linalg/vector';
import { partsOf } from '../../sdp/point';
import { residualParts } from '../../sdp/residual';
import type { Direction } from './direction';
import { schurStep } from './schur';

/** Alizadeh, Haeberly and Overton: sym(Z dX + dZ X) = μI − sym(ZX). It needs no definiteness. */
export const aho: Direction = {
  label: 'AHO',
  isDampedWhenLong: true,
  step(request) {
    const { problem } = request;
    const { shape } = problem;
    const { X, Z } = partsOf(problem, request.s);
    const { values, rows } = eigensystem(shape, Z);
    const Q = transposed(shape, rows);

    /** The U with sym(ZU) = sym(M), which is a division in the eigenbasis of Z. */
    function solveLyapunov(M: Vector): Vector {
      const U = congruence(shape, symmetrise(shape, M), Q);
      for (const { block, i, j, index, mirror } of upperEntries(shape)) {
        const { firstRow } = shape.blocks[block];
        U[index] = U[mirror] = (2 * U[index]) / (values[firstRow + i] + values[firstRow + j]);
      }
      return congruence(shape, U, rows);
    }

    const centring = scale(solveLyapunov(copyOf(residualParts(problem, request.F).complementarity)), -1);
    if (!allFinite(centring)) {
      return {
        status: 'undefined-direction',
        reason:
          'two eigenvalues of Z sum to zero, so the Lyapunov equation of the AHO direction has no solution',
      };
    }
    return schurStep(request, { centring, couple: (dZ) => solveLyapunov(multiply(shape, dZ, X)) });
  },
};
