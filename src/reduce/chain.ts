import { zeroVector } from '../linalg/vector';
import { objectives, partsOf, type Point, pointOf, type PointParts } from '../sdp/point';
import type { Problem } from '../sdp/problem';
import { inverseOf, scaleParts } from '../sdp/scaling';
import { intoEnclosure, outOfEnclosure } from './enclosure';
import { offFace, ontoFace } from './faces/faceMap';
import type { Reduction, Trust } from './reduction';

/** The steps from the problem that was given to the one that is run. */
export type Chain = readonly Reduction[];

function stepBack(parts: PointParts, { from, map }: Reduction): PointParts {
  switch (map.type) {
    case 'face':
      return offFace(from, map, parts);
    case 'scaling':
      return scaleParts(from, inverseOf(map.scaling), parts);
    case 'enclosure':
      return outOfEnclosure(from, map, parts);
    case 'placeholder':
      return { X: zeroVector(0), y: zeroVector(0), Z: zeroVector(0) };
  }
}

function stepForward(parts: PointParts, { from, to, map }: Reduction): PointParts {
  switch (map.type) {
    case 'face':
      return ontoFace(from, map, parts);
    case 'scaling':
      return scaleParts(from, map.scaling, parts);
    case 'enclosure':
      return intoEnclosure(from, to, map, parts);
    case 'placeholder':
      return { X: to.C, y: to.b, Z: to.C };
  }
}

/** A point of the chain's last problem as one of its first. */
export function mapBack(chain: Chain, parts: PointParts): PointParts {
  return chain.reduceRight(stepBack, parts);
}

export function mapForward(chain: Chain, parts: PointParts): PointParts {
  return chain.reduce(stepForward, parts);
}

/**
 * A chain shrinks the problem to its faces first, and the result is what is drawn. The steps after that only give the
 * run a footing, and are quick to undo.
 */
export function splitChain(chain: Chain): { faces: Chain; footing: Chain } {
  const count = chain.findLastIndex(({ map }) => map.type === 'face') + 1;
  return { faces: chain.slice(0, count), footing: chain.slice(count) };
}

/** A point of the run, and the problem it then belongs to, once the footing is undone. */
export function onFaces(
  chain: Chain,
  solved: Problem,
  point: Point,
): { problem: Problem; parts: PointParts } {
  const { footing } = splitChain(chain);
  return { problem: footing[0]?.from ?? solved, parts: mapBack(footing, partsOf(solved, point)) };
}

export function offsetOf(chain: Chain): number {
  return chain.reduce((sum, { map }) => sum + (map.type === 'face' ? map.offset : 0), 0);
}

/** ⟨C,X⟩ and bᵀy of the chain's first problem. Going back through a face would only add its rounding. */
export function givenObjectives(chain: Chain, solved: Problem, point: Point): ReturnType<typeof objectives> {
  if (chain.length === 0) return objectives(solved, point);
  const { problem, parts } = onFaces(chain, solved, point);
  const { primal, dual } = objectives(problem, pointOf(parts));
  return { primal: primal + offsetOf(chain), dual: dual + offsetOf(chain) };
}

/** For each row and each constraint that the faces leave, its position in the first problem. */
export function survivors({ shape, A }: Problem, chain: Chain): Record<'rows' | 'constraints', number[]> {
  let [rows, constraints] = [[...shape.diagonal.keys()], [...A.keys()]];
  for (const { map } of chain) {
    if (map.type === 'face')
      [rows, constraints] = [map.rows.map((i) => rows[i]), map.constraints.map((i) => constraints[i])];
  }
  return { rows, constraints };
}

export function trustOf(chain: Chain): Trust {
  return (
    (['unchecked', 'rounding'] as const).find((level) => chain.some(({ trust }) => trust === level)) ??
    'exact'
  );
}

export function distanceOf(chain: Chain): number {
  return chain.reduce((sum, { distance }) => sum + distance, 0);
}
