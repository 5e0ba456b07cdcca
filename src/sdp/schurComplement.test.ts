import { expect, test } from 'vitest';
import { sandwich } from '../linalg/blockMatrix';
import { withScratch } from '../linalg/scratch';
import { createShape, placesOf } from '../linalg/shape';
import { dotSparse, toDense, toSparse } from '../linalg/sparse';
import { distance, norm } from '../linalg/vector';
import { symmetric } from '../testing/problems';
import { schurComplement } from './schurComplement';

const PATTERNS = [
  () => true,
  (i, j) => i === j,
  (i, j) => i === 3 || j === 3,
  (i, j) => i === 5 && j === 5,
  (i, j) => i + j === 9,
  (i, j) => (i * j) % 7 === 1,
  () => false,
];

test.each([[[12]], [[30, -3, 2]], [[1, 7, 7]]])(
  'the Schur complement for blocks %j is ⟨Aᵢ, P Aⱼ Q⟩ for any sparsity',
  (sizes) => {
    const shape = createShape(sizes);
    const { rows, columns } = placesOf(shape);
    const A = [...PATTERNS, ...PATTERNS].map((isKept, k) =>
      toSparse(symmetric(shape, k).map((value, at) => (isKept(rows[at], columns[at]) ? value : 0))),
    );
    const [P, Q] = [symmetric(shape, 50), symmetric(shape, 51)];
    const expected = A.flatMap((Aj) =>
      A.map((Ai) => dotSparse(Ai, sandwich(shape, P, toDense(Aj, shape.length), Q))),
    );
    const ours = withScratch(() => schurComplement({ shape, A }, P, Q).slice());
    expect(distance(ours, expected)).toBeLessThan(1e-13 * norm(ours));
  },
);
