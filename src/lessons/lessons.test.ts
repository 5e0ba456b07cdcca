import temml from 'temml';
import { describe, expect, test } from 'vitest';
import { readLink } from '../formats/link';
import { isView, pinsOf, PLOTS, problemOf } from '../formats/link/scene';
import { runOf } from '../testing/problems';
import { builtInLesson, lessonAfter, LESSONS } from '.';
import { holds, sidesOf } from './comparison';
import { PLACEHOLDER, sceneFacts } from './facts';
import { solvedLink, TASK_CONTROLS } from './lesson';

function factsOf(link) {
  const scene = readLink(link);
  const problem = problemOf(scene);
  const runs = [scene.settings, ...pinsOf(scene)].map((settings) => runOf(problem, settings, true));
  return sceneFacts(scene, runs);
}

function expectAll(comparisons, factOf) {
  for (const comparison of comparisons)
    expect.soft(holds(comparison, factOf), `${comparison}: ${sidesOf(comparison, factOf)}`).toBe(true);
}

function expectTypeset(text, factOf) {
  const filled = text.replace(PLACEHOLDER, (_, reference) => {
    expect(Number.isFinite(factOf(reference)), reference).toBe(true);
    return factOf(reference);
  });
  for (const [, tex] of filled.matchAll(/\$+([^$]+)\$+/g)) temml.renderToString(tex, { throwOnError: true });
}

describe.each(LESSONS)('$title', ({ steps }) => {
  const numbered = steps.map((step, i) => [i + 1, step]);

  test.each(numbered)(
    'step %i says what its run shows',
    (_number, { link, watch, text, claims = [], task }) => {
      const factOf = factsOf(link);
      if (!task) expect(claims).not.toEqual([]);
      expectAll(claims, factOf);
      for (const paragraph of text) expectTypeset(paragraph, factOf);
      expect(isView(watch) ? [readLink(link).view] : PLOTS).toContain(watch);
      expect(TASK_CONTROLS).toEqual(expect.arrayContaining(task?.controls ?? []));
    },
  );

  test.for(numbered.filter(([, step]) => step.task?.goal))(
    'the goal of step %i can be met, and is not at the outset',
    ([, step]) => {
      const [before, after] = [step.link, solvedLink(step)].map(factsOf);
      expect(step.task.goal.every((part) => holds(part, before))).toBe(false);
      expectAll(step.task.goal, after);
      expectTypeset(step.task.success, after);
    },
  );
});

test('the numbers in old links name the lessons that they always did', () => {
  expect(['1', '2', '3', '4', '5', '6', '7'].map((number) => builtInLesson(number)?.id)).toEqual([
    'central-path',
    'least-squares',
    'merit-and-distance',
    'theorem',
    'wrong-roots',
    'assumptions',
    undefined,
  ]);
});

test('only a built-in lesson leads on to another', () => {
  expect(lessonAfter(LESSONS[0])).toBe(LESSONS[1]);
  expect(lessonAfter(LESSONS.at(-1))).toBeUndefined();
  expect(lessonAfter({ ...LESSONS[0] })).toBeUndefined();
});

test.each(['', 'steps', 'steps <', 'steps constructor 3', 'nothing ≠ 3', 'steps ≠ nothing'])(
  'the comparison “%s” does not hold',
  (comparison) => expect(holds(comparison, (name) => (name === 'steps' ? 5 : undefined))).toBe(false),
);
