import type { Setup } from '../../answer/inquiry';
import { subIndices } from '../../linalg/shape';
import { dot, scaled, scatter, type Vector } from '../../linalg/vector';
import { survivors } from '../../reduce/chain';
import type { Chart } from './coordinates';
import type { Drawn } from './drawn';

/** For each axis, what to add to the given C or b for the objective to improve faster by 1 along it. */
export function gainStepsOf({ given, chain }: Setup, { side, depth }: Drawn, { axes }: Chart): Vector[] {
  const { rows, constraints } = survivors(given, chain.slice(0, depth));
  const dependent = chain.find(({ kind }) => kind === 'dependent')?.map;
  return axes.map((axis) => {
    const step = scaled(axis, 1 / dot(axis, axis));
    if (side === 'primal')
      return scatter(scaled(step, -1), subIndices(given.shape, rows), given.shape.length);
    const b = scatter(step, constraints, given.A.length);
    if (dependent?.type !== 'face') return b;
    // A dropped constraint must go on agreeing with those that it depends on.
    const dropped = [...b.keys()].filter((i) => !dependent.constraints.includes(i));
    dropped.forEach((i, k) => (b[i] = -dot(dependent.relations[k], b)));
    return b;
  });
}
