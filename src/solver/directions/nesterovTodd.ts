import { congruence, multiply, sandwich, symmetrise, transposed } from '../../linalg/blockMatrix';
import { cholesky } from '../../linalg/cholesky';
import { eigensystem } from '../../linalg/spectrum';
import { addTo, plus, scale, scatter, type Vector } from '../../linalg/vector';
import { partsOf } from '../../sdp/point';
import { divideBySums, type SchurFactoriser, twoSided, undefinedOutsideCone, withSchur } from './schur';

/** dX + W dZ W = μZ⁻¹ − X, where W ≻ 0 is the scaling with WZW = X. */
export const nesterovTodd: SchurFactoriser = ({ problem, s }, work) => {
  const { shape } = problem;
  const { X, Z } = partsOf(problem, s);
  const L = cholesky(shape, X);
  const system = L && eigensystem(shape, congruence(shape, Z, L));
  if (!system?.values.every((value) => value > 0)) return undefinedOutsideCone('Nesterov-Todd');
  // W = RRᵀ, and R takes both X and Z to the diagonal V: R⁻¹XR⁻ᵀ = RᵀZR = V.
  const V = system.values.map(Math.sqrt);
  const diagonal = (power: number): Vector =>
    scatter(
      V.map((value) => value ** power),
      shape.diagonal,
      shape.length,
    );
  const R = multiply(shape, multiply(shape, L!, transposed(shape, system.rows)), diagonal(-0.5));
  const RTransposed = transposed(shape, R);
  const inverseTransposed = multiply(shape, multiply(shape, Z, R), diagonal(-1));
  const W = symmetrise(shape, multiply(shape, R, RTransposed));
  const product = multiply(shape, Z, X);
  // The equation is AHO's in that basis. Its ZX is taken out first, since R⁻¹ would magnify its rounding.
  const centring = (complementarity: Vector): Vector => {
    const seen = symmetrise(shape, sandwich(shape, inverseTransposed, plus(complementarity, -1, product), R));
    return scale(addTo(congruence(shape, divideBySums(shape, seen, V), RTransposed), 1, X), -1);
  };
  return withSchur(problem, { centring, ...twoSided(shape, [W, W], [R, R]) }, work);
};
