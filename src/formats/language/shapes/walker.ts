import type { Evaluator } from '../evaluate';
import type { Node, Trait } from '../syntax/tree';
import type { Shape } from './shape';
import type { ShapeSolver } from './solver';

/** A name that is not defined, and what the text shows of it. */
export interface Sighting {
  shape: Shape;
  first: Node;
  isTransposed: boolean;
  /** It stands where only a matrix can, whatever its spelling. */
  isMatrix: boolean;
  /** Set if it is declared. */
  traits?: ReadonlySet<Trait>;
  /** Set if it is compared as a whole: by ⪰, or only by ≥ or with its own transpose. */
  order?: 'semidefinite' | 'plain';
}

/** What the rules for blocks and for functions need of the walk through a text. */
export interface Walker {
  solver: ShapeSolver;
  sightings: ReadonlyMap<string, Sighting>;
  constants: Evaluator;
  shapeOf(tree: Node): Shape;
  sightingOf(tree: Node): Sighting | undefined;
  quietly<Result>(work: () => Result): Result | null;
}
