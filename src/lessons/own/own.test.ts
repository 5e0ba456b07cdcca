import { gzipSync, strToU8, zlibSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { readProblem } from '../../formats';
import { readLink } from '../../formats/link';
import { toBase64Url } from '../../formats/link/data';
import { DEFAULT_SCENE } from '../../formats/link/scene';
import { fixture } from '../../testing/fixtures';
import { LESSONS } from '..';
import { checkLimits } from './checks';
import { addScene, removeStep, replaceScene, swapSteps, watchFigure } from './edits';
import { readLessonFile, writeLessonFile } from './file';
import { pack, unpack } from './packed';
import { ownLesson } from './playable';
import { copyOf, EMPTY_SEQUENCE } from './sequence';

const FILE = fixture('lessons/v1/lesson.json').toString();
const LINK = fixture('lessons/v1/link.txt').toString().trim();
const ID = readLink(LINK).lesson;

function changed(change) {
  const stored = JSON.parse(FILE);
  change(stored);
  return JSON.stringify(stored, null, 2);
}

const packText = (text) => `own.${toBase64Url(zlibSync(strToU8(text)))}`;
const sceneOn = (bound) => ({
  ...DEFAULT_SCENE,
  base: readProblem(`max x\n[${bound}, x; x, 1] >= 0`).problem,
});
const apply = (...edits) =>
  edits.reduce((page, edit) => edit(page), { sequence: EMPTY_SEQUENCE, open: null });

describe('version 1', () => {
  test.each([
    ['file', () => readLessonFile(FILE)],
    ['link', () => unpack(ID)],
    [
      'file in UTF-16',
      () => readLessonFile(Buffer.from(`\ufeff${FILE.replaceAll('\n', '\r\n')}`, 'utf16le')),
    ],
    ['saved page', () => readLessonFile(`<!doctype html>\n<script data-lesson="${ID}"></script>`)],
    ['gzipped file', () => readLessonFile(gzipSync(strToU8(FILE)))],
  ])('its %s opens whole', (_, read) => {
    const { title, steps } = read();
    const scenes = steps.map(({ link }) => readLink(link));
    expect(title).toBe('A hyperbola, and τ');
    expect(steps.map(({ watch }) => watch)).toEqual(['path', 'merit', 'path']);
    expect(steps[0]).toMatchObject({ title: 'The set', text: expect.stringContaining('$$xy\\ge 1$$') });
    expect(steps[2].task).toEqual({
      controls: ['tau'],
      goal: ['steps < 15'],
      success: 'Yes: {{steps}} steps.',
      solution: 'tau=0.1',
    });
    expect(scenes.map(({ settings, k }) => [settings.tau, k])).toEqual([
      [0.5, 2],
      [0.25, null],
      [0.5, null],
    ]);
    expect(scenes[0].base.origin.text).toContain('[x, 1; 1, y] >= 0');
    expect(scenes[1].base).toBe(scenes[0].base);
    expect(scenes[2].base.name).toBe('disc');
  });
});

test.each(LESSONS)('a copy of $id plays as it does, from a link and from a file', (lesson) => {
  const copy = copyOf(lesson);
  expect(readLessonFile(writeLessonFile(copy))).toEqual(copy);
  const essence = ({ steps }) =>
    steps.map(({ text, watch, task, link }) => [text, watch, task, readLink(link)]);
  expect(essence(ownLesson(pack(copy)))).toEqual(essence(lesson));
});

test('a problem that steps share is stored once, and read as one', () => {
  const { sequence } = apply(...[2, 3, 2].map((bound) => addScene(sceneOn(bound))));
  const { problems, steps } = JSON.parse(writeLessonFile(sequence));
  expect(problems).toHaveLength(2);
  expect(steps.map(({ problem, link }) => [problem, link])).toEqual([
    [1, 'v=1'],
    [2, 'v=1'],
    [1, 'v=1'],
  ]);
  const [first, , third] = unpack(pack(sequence)).steps.map(({ link }) => readLink(link).base);
  expect(third).toBe(first);
});

describe('a damaged lesson', () => {
  test.each([
    [(l) => delete l.steps[1].text, 'step 2: "text" is missing.'],
    [(l) => (l.steps[1] = 7), 'step 2: it should be an object.'],
    [(l) => (l.steps[2].watch = 'nothing'), /^step 3: "watch" should be one of path, /],
    [(l) => (l.steps[2].link = 'tau=7'), /^step 3: tau must be/],
    [(l) => (l.steps[1].problem = 2), 'step 2: the lesson has no problem 2.'],
    [(l) => (l.problems[0] = l.problems[0].slice(0, -9)), /^step 1: its problem data is damaged/],
    [(l) => (l.steps[2].task.goal = ['steps ? 3']), /^step 3: the goal “steps \? 3”/],
    [(l) => (l.steps[2].task.solution = 'rule=no'), /^step 3: rule must be/],
    [(l) => (l.steps[0].text = 'x'.repeat(2001)), /^step 1: "text" is past the limit of 2,000/],
    [(l) => (l.steps = Array(51).fill(0)), '"steps" has more entries than the limit of 50.'],
    [(l) => (l.steps = []), 'the lesson has no steps.'],
    [(l) => (l.version = 2), /"version" is 2, from a newer Central Path/],
    [(l) => (l.title = ' '.repeat(1e6)), 'the lesson is past the limit of 1 MB.'],
  ])('says where: %#', (change, message) => {
    expect(() => readLessonFile(changed(change))).toThrow(message);
    expect(() => unpack(packText(changed(change)))).toThrow(message);
  });

  test('names the step and the line of bad JSON', () => {
    expect(() => readLessonFile(FILE.replace('"merit"', 'merit'))).toThrow(/^step 2: line \d+, column \d+: /);
  });

  test('is refused in a code page, which would garble it', () => {
    expect(() => readLessonFile(Buffer.from(FILE, 'latin1'))).toThrow('line 4: this text is not in Unicode');
  });

  test('is refused wherever its link is cut, and says how far it got', () => {
    const messages = Array.from(ID.slice(4), (_, length) => ownLesson(ID.slice(0, 4 + length)).message);
    expect(messages.filter((message) => !/cut short/.test(message))).toEqual([]);
    const steps = messages.flatMap((message) => /^step (\d)/.exec(message)?.[1] ?? []);
    expect([...new Set(steps)]).toEqual(['1', '2', '3']);
  });

  test('is not looked for in other files', () => {
    expect(readLessonFile(fixture('v1/problem.json'))).toBeNull();
    expect(readLessonFile('<!doctype html><p>centralpath-lesson')).toBeNull();
  });
});

describe('editing', () => {
  const at = (k) => addScene({ ...DEFAULT_SCENE, k, lesson: 'theorem', embed: true });
  const order = ({ sequence, open }) => [sequence.steps.map(({ link }) => readLink(link).k), open];

  test('a step keeps neither the lesson nor the frame', () => {
    expect(apply(at(1)).sequence.steps[0].link).toBe('v=1&problem=oval&k=1');
  });

  test('the open step stays open as others move, and the next is added after it', () => {
    expect(order(apply(at(1), at(2), at(3), swapSteps(2, 1), at(4)))).toEqual([[1, 3, 4, 2], 2]);
    expect(order(apply(at(1), at(2), removeStep(0)))).toEqual([[2], 0]);
    expect(order(apply(at(1), at(2), removeStep(1)))).toEqual([[1], null]);
  });

  test('the watched figure is in sight', () => {
    const [table] = apply(at(1), watchFigure(0, 'table')).sequence.steps;
    expect(readLink(table.link).view).toBe('table');
    const [plot] = apply(at(1), watchFigure(0, 'merit'), replaceScene(0, DEFAULT_SCENE)).sequence.steps;
    expect(plot).toMatchObject({ watch: 'merit', link: 'v=1&problem=oval' });
  });

  test('what could not be read again is refused', () => {
    const many = (count, sceneOf) =>
      apply(...Array.from({ length: count }, (_, i) => addScene(sceneOf(i + 1))));
    expect(() => checkLimits(many(51, () => DEFAULT_SCENE).sequence)).toThrow('at most 50 steps');
    expect(() => checkLimits(many(13, sceneOn).sequence)).toThrow('at most 12 problems');
  });
});
