import type { Setup } from '../../answer/inquiry';
import { distance, norm, type Vector } from '../../linalg/vector';
import { unknownCount } from '../../sdp/point';
import type { Work } from '../../solver/work';
import { type Drawn, variableAt } from './drawn';

/** The limit of the path as μ grows, which exists just when the side is bounded. */
export function analyticCentre({ chain, study: { problem, path } }: Setup, drawn: Drawn): Vector | null {
  const points = drawn.isOwnPath ? [1, 1e5, 1e7].map((factor) => path.near(factor * path.naturalMu)) : [null];
  if (points.includes(null)) return null;
  const [start, a, b] = points.map((point) => variableAt(chain, problem, drawn, point!));
  return distance(a, b) <= distance(a, start) + 1e-6 * (1 + norm(start)) ? b : null;
}

/** Closely where the path bends, and twice a decade where it runs straight into the optimum. */
export function* samplePath(
  { chain, study: { problem, path } }: Setup,
  drawn: Drawn,
): Work<{ mu: number; variable: Vector }[]> {
  const samples: { mu: number; variable: Vector }[] = [];
  if (!path.exists) return samples;
  const isSmall = unknownCount(problem) <= 200;
  const natural = Math.round(Math.log10(path.naturalMu));
  for (let decade = Math.max(natural + 4, 3); decade > natural - 15; decade--) {
    const count = Math.abs(decade - natural + 0.5) > 3 ? 2 : unknownCount(problem) <= 1000 ? 10 : 5;
    for (let i = 0; i < count; i++) {
      const mu = i === 0 ? Number(`1e${decade}`) : 10 ** (decade - i / count);
      const point = isSmall ? path.at(mu) : path.near(mu);
      if (point) samples.push({ mu, variable: variableAt(chain, problem, drawn, point).slice() });
      yield;
    }
  }
  return samples;
}
