import type { Answer } from '../../answer/answer';
import type { Setup } from '../../answer/inquiry';
import { type Vector, zeroVector } from '../../linalg/vector';
import { type Chain, mapBack, mapForward, splitChain } from '../../reduce/chain';
import { ConstraintSpan } from '../../sdp/constraintSpan';
import { authorSide } from '../../sdp/origin';
import { partsOf, type Point, type PointParts } from '../../sdp/point';
import type { Problem, Side } from '../../sdp/problem';

/** The problem whose set is drawn: the one given, on its faces, in the author's units and with no bound added. */
export interface Drawn {
  problem: Problem;
  side: Side;
  span: ConstraintSpan;
  /** The number of reductions that lead to it. */
  depth: number;
  /** What the end of the run's path is to this set; null if the path has no place in it. */
  end: PathEnd | null;
  /** Whether the run's path is this set's own central path. */
  isOwnPath: boolean;
}

/** `infinity`: the path leaves every bound, and has no end to mark. */
export type PathEnd = 'optimum' | 'largest margin' | 'least violation' | 'at the bound' | 'infinity';

export function dimensionOf({ shape, A }: Problem, side: Side): number {
  return side === 'dual' ? A.length : Math.max(shape.dimension - A.length, 0);
}

export function variableIn(side: Side, { X, y }: PointParts): Vector {
  return side === 'primal' ? X : y;
}

/** The X or y, at that depth of the chain, of a point of the run. */
export function variableAt(
  chain: Chain,
  solved: Problem,
  { depth, side }: Pick<Drawn, 'depth' | 'side'>,
  s: Point,
): Vector {
  return variableIn(side, mapBack(chain.slice(depth), partsOf(solved, s)));
}

export function drawnOf({ given, chain }: Setup, answer: Answer, side: Side): Drawn {
  const at = (depth: number): Problem => chain[depth - 1]?.to ?? given;
  const { faces, footing } = splitChain(chain);
  // A face of the other side drops some of the author's variables. While all can be drawn, they are.
  const own =
    faces.findLastIndex(
      ({ kind, map }) => kind === 'dependent' || (map.type === 'face' && map.side === side),
    ) + 1;
  const depth = side === authorSide(given) && dimensionOf(at(own), side) <= 3 ? own : faces.length;
  const problem = at(depth);
  const bound = footing.map(({ map }) => map).find((map) => map.type === 'enclosure');
  let end: PathEnd | null = 'optimum';
  if (bound)
    end =
      bound.side === side
        ? (['least violation', 'at the bound', 'largest margin'] as const)[bound.margin + 1]
        : null;
  else if (depth < faces.length && answer.type === 'value' && answer.unattained === 'infinity')
    end = 'infinity';
  const span = new ConstraintSpan(problem.A, problem.shape.length);
  return { problem, side, span, depth, end, isOwnPath: !bound && depth === faces.length };
}

/** A certificate of infeasibility, which is a y for the primal side and an X for the dual, at the depth that is drawn. */
export function certificateIn({ given, chain }: Setup, answer: Answer, depth: number): PointParts | null {
  if (answer.type !== 'infeasible' || !answer.proof.certificate) return null;
  const { side, certificate } = answer.proof;
  const none = zeroVector(given.shape.length);
  const parts =
    side === 'primal'
      ? { X: none, y: certificate, Z: none }
      : { X: certificate, y: zeroVector(given.A.length), Z: none };
  return mapForward(chain.slice(0, depth), parts);
}
