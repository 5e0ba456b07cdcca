import { InputError, type Place } from '../../../sdp/inputError';
import { LIMITS } from '../../../sdp/limits';
import { boundMean } from '../../model/cones';
import { coefficientOf, CONSTANT, type Polynomial, scaled } from '../../model/polynomial';
import { MINUS_ONE, ONE, toDouble } from '../../model/real';
import { curvatureFault, type Lowering } from './lowering';

/** Weights of logarithms must be whole multiples of the smallest one over this, or over less. */
const FINEST = 12;

export function setObjective(lowering: Lowering, sense: 1 | -1, objective: Polynomial, place: Place): void {
  const { model, atoms } = lowering;
  const sign = sense > 0 ? ONE : MINUS_ONE;
  const gain = scaled(objective, sign);
  model.sense = sense;
  if ([...gain.keys()].some((symbol) => atoms.get(symbol)?.logarithmOf))
    return setLogarithms(lowering, gain, place);
  model.objective = scaled(lowering.lowerBound(gain, place), sign);
}

/** Σ wₖ log fₖ is (Σ wₖ) log t, where t is a geometric mean of the fₖ. So t is maximised, and its logarithm reported. */
function setLogarithms(lowering: Lowering, gain: Polynomial, place: Place): void {
  const { model, atoms } = lowering;
  const first = [...gain.keys()].map((symbol) => atoms.get(symbol)).find((atom) => atom?.logarithmOf)!;
  const terms = [...gain]
    .filter(([symbol]) => symbol !== CONSTANT)
    .map(([symbol, coefficient]) => {
      const atom = atoms.get(symbol);
      if (!atom?.logarithmOf || toDouble(coefficient) < 0)
        throw curvatureFault(atom?.logarithmOf ? atom : first);
      const { factors, weight } = atom.logarithmOf();
      return { factors, weight: toDouble(weight) * toDouble(coefficient) };
    });
  const smallest = Math.min(...terms.map(({ weight }) => weight));
  const isWhole = (count: number): boolean =>
    Math.abs(count - Math.round(count)) < 1e-13 * count && count <= LIMITS.order;
  const unit = Array.from({ length: FINEST }, (_, k) => smallest / (k + 1)).find((part) =>
    terms.every(({ weight }) => isWhole(weight / part)),
  );
  if (!unit)
    throw new InputError('the weights of these logarithms must be in simple ratios, such as 2 to 3.', place);
  const factors = terms.flatMap((term) =>
    term.factors.flatMap((factor) => Array<Polynomial>(Math.round(term.weight / unit)).fill(factor)),
  );
  const mean = lowering.newHelper();
  boundMean(model, factors, mean, place);
  model.logarithm = {
    factor: model.sense * unit * factors.length,
    offset: model.sense * toDouble(coefficientOf(gain, CONSTANT)) + 0,
  };
  model.sense = 1;
  model.objective = mean;
}
