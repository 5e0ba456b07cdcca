import * as v from 'valibot';
import { PLOTS, VIEWS } from '../../formats/link/scene';
import { InputError } from '../../sdp/inputError';
import { formatCount } from '../../text/numbers';
import { TASK_CONTROLS } from '../lesson';
import { LESSON_LIMITS, type Sequence } from './sequence';

// The one form in which a lesson is kept: in a file, in a link, and in the browser's storage.

export const FORMAT = 'centralpath-lesson';
const VERSION = 1;

const MISSING = 'is missing';
const stringSchema = v.string('should be text');

function textSchema(limit: number): v.GenericSchema<string> {
  return v.pipe(stringSchema, v.maxLength(limit, `is past the limit of ${formatCount(limit)} characters`));
}

function listSchema<Item extends v.GenericSchema>(
  item: Item,
  limit: number,
): v.GenericSchema<unknown, v.InferOutput<Item>[]> {
  return v.pipe(
    v.custom<unknown[]>(Array.isArray, 'should be a list'),
    v.maxLength(limit, `has more entries than the limit of ${limit}`),
    v.array(item),
  );
}

function choiceSchema<Name extends string>(names: readonly Name[]): v.GenericSchema<Name> {
  return v.picklist(names, `should be one of ${names.join(', ')}`);
}

const taskSchema = v.object(
  {
    controls: v.optional(listSchema(choiceSchema<string>(TASK_CONTROLS), TASK_CONTROLS.length)),
    goal: v.optional(listSchema(textSchema(LESSON_LIMITS.title), LESSON_LIMITS.goals)),
    success: v.optional(textSchema(LESSON_LIMITS.text)),
    solution: v.optional(textSchema(LESSON_LIMITS.text)),
  },
  'should be an object',
);

const stepSchema = v.object(
  {
    title: v.optional(textSchema(LESSON_LIMITS.title), ''),
    text: textSchema(LESSON_LIMITS.text),
    watch: choiceSchema([...VIEWS, ...PLOTS]),
    /** Without its `data`. */
    link: stringSchema,
    /** Which of `problems` is its `data`, counted from 1. */
    problem: v.optional(v.number('should be a number')),
    task: v.optional(taskSchema),
  },
  ({ expected }) => (expected === 'Object' ? 'should be an object' : MISSING),
);

const lessonSchema = v.object(
  {
    format: v.literal(FORMAT, `should be "${FORMAT}"`),
    version: v.literal(VERSION, ({ input }) =>
      typeof input === 'number' && input > VERSION
        ? `is ${input}, from a newer Central Path; this one reads version ${VERSION}`
        : `should be ${VERSION}`,
    ),
    title: textSchema(LESSON_LIMITS.title),
    steps: listSchema(stepSchema, LESSON_LIMITS.steps),
    problems: v.optional(listSchema(stringSchema, LESSON_LIMITS.problems), []),
  },
  MISSING,
);

export type StoredLesson = v.InferOutput<typeof lessonSchema>;

/** "step 3: ", for a path into the stored form that leads into one. */
export function placeOf([list, index]: readonly unknown[]): string {
  return list === 'steps' && typeof index === 'number' ? `step ${index + 1}: ` : '';
}

/** A problem that several steps share is stored once. */
export function toStored({ title, steps }: Sequence): StoredLesson {
  const problems: string[] = [];
  const storedSteps = steps.map((step) => {
    const [link, data] = step.link.split('&data=');
    if (data === undefined) return step;
    if (!problems.includes(data)) problems.push(data);
    return { ...step, link, problem: problems.indexOf(data) + 1 };
  });
  return { format: FORMAT, version: VERSION, title, steps: storedSteps, problems };
}

/** Checks the form and its limits. The scenes are left to `checkPlayable`, so that a draft with a bad one opens. */
export function fromStored(stored: unknown): Sequence {
  const parsed = v.safeParse(lessonSchema, stored, { abortEarly: true });
  if (!parsed.success) {
    const [{ path = [], message }] = parsed.issues;
    const keys = path.map(({ key }) => key);
    const place = placeOf(keys);
    const field = keys.slice(place ? 2 : 0).findLast((key) => typeof key === 'string');
    throw new InputError(`${place}${field ? `"${field}"` : place ? 'it' : 'the lesson'} ${message}.`);
  }
  const { title, steps, problems } = parsed.output;
  return {
    title,
    steps: steps.map(({ problem, ...step }, i) => {
      // Whoever writes a file by hand may paste a whole address.
      const link = step.link.slice(step.link.lastIndexOf('#') + 1).trim();
      if (problem === undefined) return { ...step, link };
      const data = problems[problem - 1];
      if (data === undefined)
        throw new InputError(`${placeOf(['steps', i])}the lesson has no problem ${problem}.`);
      return { ...step, link: `${link}&data=${data}` };
    }),
  };
}
