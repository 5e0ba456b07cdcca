import type { FigureName } from '../../formats/link/scene';

/** Also the figures' accessible names, which are public. */
export const FIGURE_TITLES: Record<FigureName, string> = {
  merit: 'Merit',
  distance: 'Distance to the central path',
  singular: 'Singular values',
  gap: 'Duality gap',
  neighbourhood: 'Neighbourhoods',
  decrement: 'Newton decrement',
  path: 'Feasible set',
  step: 'One step',
  map: 'τ–μ₀ map',
  eigenvalues: 'Eigenvalues',
  table: 'Iterates',
  meaning: 'What the answer means',
};
