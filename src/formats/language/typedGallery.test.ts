import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { galleryProblem } from '../../gallery';
import { TYPED_SOURCES } from '../../gallery/typed';
import { upperTriangle } from '../../linalg/packing';
import { toDense } from '../../linalg/sparse';
import { fixture } from '../../testing/fixtures';
import { runOf } from '../../testing/problems';
import { writeSdpa } from '../sdpa/problem';
import { readTyped } from '.';

test('the gallery holds its typed problems as they compile', async () => {
  const lines = TYPED_SOURCES.map(({ name, text }) => {
    const { shape, C, A, b, origin, fractions } = readTyped(text, name).problem;
    const matrices = [C, ...A.map((Ai) => toDense(Ai, shape.length))].map((matrix) =>
      Object.fromEntries([...upperTriangle(shape, matrix).entries()].filter(([, value]) => value !== 0)),
    );
    const data = {
      blocks: shape.sizes,
      matrices,
      b: [...b],
      origin: { ...origin, text: undefined },
      fractions,
    };
    return `  "${name}": ${JSON.stringify(data)}`;
  });
  await expect(`{\n${lines.join(',\n')}\n}\n`).toMatchFileSnapshot('../../gallery/data/typed.json');
});

test('the data of the typed problems that links name has not changed', () => {
  const digestOf = (name) =>
    createHash('sha256')
      .update(writeSdpa(galleryProblem(name)))
      .digest('hex')
      .slice(0, 16);
  expect(Object.fromEntries(TYPED_SOURCES.map(({ name }) => [name, digestOf(name)]))).toEqual(
    JSON.parse(fixture('v2/gallery.json')),
  );
});

test.each([
  ['lyapunov', 0.4],
  ['polynomial-minimum', -2],
  ['face', Math.SQRT2],
  // Higham's distance.
  ['nearest-correlation', 0.5277904636],
])('%s reaches its known value from the default settings', (name, value) => {
  expect(runOf(name).verdict).toMatchObject({ status: 'optimal', objective: expect.closeTo(value, 6) });
});
