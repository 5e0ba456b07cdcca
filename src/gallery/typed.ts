import { fromUpperTriangle } from '../linalg/packing';
import { createShape } from '../linalg/shape';
import { toSparse } from '../linalg/sparse';
import type { ModelOrigin, Problem } from '../sdp/problem';
import compiled from './data/typed.json';

/** A typed problem in standard form, less its text. Each matrix, C first, holds its upper entries by position. */
export interface Compiled extends Pick<Problem, 'fractions'> {
  blocks: readonly number[];
  matrices: Record<number, number>[];
  b: number[];
  origin: Omit<ModelOrigin, 'text'>;
}

/**
 * Gallery problems written in the language. They are compiled ahead, so that the first load needs no parser:
 * `npx vitest run typedGallery -u` writes data/typed.json.
 */
export const TYPED_SOURCES = [
  {
    name: 'lyapunov',
    title: 'Lyapunov function',
    group: 'typed',
    notice:
      'Any P with t > 0 proves that the oscillator with matrix A comes to rest. The path finds the one with the most room.',
    text: `A = [0 1; -2 -1]
maximize   t
subject to A'P + PA ⪯ -t I
           P ⪰ 0, tr P = 1, t >= 0
`,
  },
  {
    name: 'polynomial-minimum',
    title: 'Minimum of a polynomial',
    group: 'typed',
    notice:
      'It has two wells, at x = y = ±1. The squares in the result vanish there, and show that it is nowhere below γ.',
    text: `p = x^4 + y^4 - 4xy
maximize   γ
subject to p - γ is SOS
`,
  },
  {
    name: 'nearest-correlation',
    title: 'Nearest correlation matrix',
    group: 'typed',
    notice:
      'No three random variables have the correlations in A (Higham, 2002). The nearest that some do have is singular.',
    text: `A = [1 1 0; 1 1 1; 0 1 1]
minimize   ||X - A||_F
subject to diag(X) = 1, X ⪰ 0
`,
  },
  {
    name: 'largest-ellipse',
    title: 'Largest ellipse in a polygon',
    group: 'typed',
    notice:
      'The polygon is A x ≤ b. The ellipse is the unit disc, stretched by B and moved to d, and its area is π det B.',
    text: `A = [-1 0; 0 -1; 1 2; -1 2]
b = (1, 1, 3, 2)
maximize   log det B
subject to ||A[i,:] B|| + A[i,:] d <= b[i]  for i = 1..4
           B in S^2
`,
  },
  {
    name: 'face',
    title: 'On a face',
    group: 'broken',
    notice:
      'The matrix is singular wherever it is semidefinite, and that forces z = x. What is left is a disc, with a path of its own.',
    statement: String.raw`\begin{gathered}\max\;y+z\\\begin{bmatrix}1+z&y&1{+}x{+}y\\y&1-z&1{-}x{+}y\\1{+}x{+}y&1{-}x{+}y&2+2y\end{bmatrix}\succeq0\end{gathered}`,
    text: `maximize   y + z
subject to [1+z    y      1+x+y
            y      1-z    1-x+y
            1+x+y  1-x+y  2+2y] ⪰ 0
`,
  },
  {
    name: 'unattained',
    title: 'Optimum not attained',
    group: 'broken',
    notice: 'The set is tx ≥ 1. As x grows, t comes as near to 0 as you like, and never reaches it.',
    text: `minimize   t
subject to [t 1; 1 x] ⪰ 0
`,
  },
  {
    name: 'weakly-infeasible',
    title: 'Weakly infeasible',
    group: 'broken',
    notice: 'No x will do, but a large one misses by only 1/x. So no single matrix proves it.',
    text: `find       x
subject to [0 1; 1 x] ⪰ 0
`,
  },
];

export const TYPED_ENTRIES = TYPED_SOURCES.flatMap(({ name, text, ...description }) => {
  const data = (compiled as unknown as Record<string, Compiled | undefined>)[name];
  if (!data) return [];
  const { blocks, matrices, b, origin, ...rest } = data;
  const shape = createShape(blocks);
  const [C, ...A] = matrices.map((entries) =>
    fromUpperTriangle(shape, Object.assign(Array(shape.dimension).fill(0), entries)),
  );
  const problem: Problem = {
    name,
    shape,
    C,
    A: A.map(toSparse),
    b: Float64Array.from(b),
    origin: { ...origin, text },
    ...rest,
  };
  return { problem, ...description };
});
