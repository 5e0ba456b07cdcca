import { total } from '../../model/polynomial';
import type { Operation } from '../values/algebra';
import { identity, squaredSize } from '../values/arithmetic';
import { isVector, mapEntries, scalar, scalarOf, sized, squareOf } from '../values/value';
import { diagonalOf, logarithm, mean, rootOfDeterminant } from './determinants';
import { matrixFraction, quadraticOverLinear, root } from './fractions';
import { absolute, eigenvalue, euclidean, extremeOf, nuclear, spectral, sumNorm } from './norms';
import type { Site } from './site';

// Each function is its value on constants, and otherwise an atom that knows the cones that bound it.

export const ATOMS: Record<string, Operation<Site>> = {
  abs: [1, 1, ([value], site) => mapEntries(sized(value), (entry) => absolute(entry, site))],
  sqrt: [
    1,
    1,
    ([value], site) =>
      isVector(value)
        ? mapEntries(value, (entry) => root(entry, site))
        : scalar(scalarOf(value, 'the argument of sqrt')),
  ],
  max: [1, Infinity, (args, site) => extremeOf(args, true, site)],
  min: [1, Infinity, (args, site) => extremeOf(args, false, site)],
  norm: [1, 1, ([value], site) => scalar(spectral(value, site))],
  sigma_max: [1, 1, ([value], site) => scalar(spectral(value, site))],
  norm_fro: [1, 1, ([value], site) => scalar(euclidean(sized(value).rows.flat(), site))],
  norm_nuc: [1, 1, ([value], site) => scalar(nuclear(value, site))],
  norm_1: [1, 1, ([value], site) => sumNorm(value, true, site)],
  norm_inf: [1, 1, ([value], site) => sumNorm(value, false, site)],
  lambda_max: [1, 1, ([value], site) => eigenvalue(value, true, site)],
  lambda_min: [1, 1, ([value], site) => eigenvalue(value, false, site)],
  sum_squares: [1, 1, ([value]) => scalar(total(sized(value).rows.flat().map(squaredSize)))],
  quad_over_lin: [2, 2, quadraticOverLinear],
  matrix_frac: [2, 2, ([X, P], site) => matrixFraction(sized(X), sized(P), 'matrix_frac', site)],
  trace_inv: [
    1,
    1,
    ([P], site) =>
      matrixFraction(identity(squareOf(P, 'a matrix to invert').length), P, 'the trace of an inverse', site),
  ],
  geo_mean: [1, 1, ([value], site) => mean(diagonalOf(value), 'a geometric mean', site)],
  det_rootn: [1, 2, rootOfDeterminant],
  log_det: [1, 1, ([value], site) => scalar(logarithm(value, 'log det', site))],
  log: [
    1,
    1,
    ([value], site) =>
      isVector(value)
        ? mapEntries(value, (entry) => logarithm(scalar(entry), 'a logarithm', site))
        : scalar(scalarOf(value, 'the argument of log')),
  ],
};
