import type { FeasibleSet } from '../../analysis/geometry/feasibleSet';
import { cellSettings } from '../../analysis/parameterMap';
import type { Scene } from '../../formats/link/scene';
import { DEFAULT_SETTINGS } from '../../solver/settings';
import { geometryChannel, viewChannel } from '../../state/channels';
import type { Channel } from '../../worker/channel';
import type { InputOf, JobTable, Subject, UpdateOf } from '../../worker/protocol';
import type { DrawingProps } from '../views/Drawing';
import { hasWebGl } from '../views/path/glass';
import type { Task } from './task';

/** All that a figure shows, as it stood when the export began. */
export interface FigureSubject extends Omit<DrawingProps, 'frame' | 'selected'> {
  scene: Scene;
}

const [geometry, views] = [geometryChannel(), viewChannel()];

/** Runs a job to its end, and gives all of its updates. */
function finish<Jobs extends JobTable, Name extends keyof Jobs & string>(
  channel: Channel<Jobs>,
  job: Name,
  input: InputOf<Jobs[Name]>,
  subject: Subject,
  { signal }: Task,
): Promise<UpdateOf<Jobs[Name]>[]> {
  const updates: UpdateOf<Jobs[Name]>[] = [];
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    signal.addEventListener('abort', () => {
      channel.cancel();
      reject(signal.reason);
    });
    channel.start(job, input, subject, {
      update(update, isDone) {
        if (update !== null) updates.push(update);
        if (isDone) resolve(updates);
      },
      fail: (message) => reject(new Error(message)),
    });
  });
}

async function pathOf({ run, scene }: FigureSubject, task: Task): Promise<DrawingProps['path']> {
  await task.report('Tracing the set…');
  const subject = { problem: run.problem, linearSolver: 'auto' as const };
  const trace = async (isFlat: boolean): Promise<FeasibleSet | undefined> =>
    (
      await finish(
        geometry,
        'set',
        { side: scene.side, reduce: run.settings.reduce, isFlat, chart: null },
        subject,
        task,
      )
    ).at(-1);
  let set = await trace(scene.follow);
  if (set?.mesh && !hasWebGl()) set = await trace(true);
  if (!set || set.chart.axes.length === 0) return undefined;
  return set.inside || (set.end && run.iterates.length > 0) ? { set, look: scene } : undefined;
}

async function cellsOf(
  { run: { problem, settings } }: FigureSubject,
  task: Task,
): Promise<DrawingProps['cells']> {
  await task.report('Running every cell of the map…');
  const subject = { problem, linearSolver: settings.linearSolver };
  return (await finish(views, 'map', cellSettings(settings, DEFAULT_SETTINGS), subject, task)).flat();
}

/** Adds what a worker has to compute for the figure. */
export async function completed(subject: FigureSubject, task: Task): Promise<FigureSubject> {
  if (subject.name === 'path') return { ...subject, path: await pathOf(subject, task) };
  if (subject.name === 'map') return { ...subject, cells: await cellsOf(subject, task) };
  return subject;
}
