import { Inquiry } from '../answer/inquiry';
import { InputError, messageOf } from '../sdp/inputError';
import type { Job, JobTable, Reply, Request } from './protocol';
import { intoSlab } from './slab';

/** Between slices the worker reads its mail, so a newer request waits at most this long. */
const SLICE_MS = 6;
/** The pause between batches, which grows as a job goes on: each batch costs the page a redraw. */
const BATCH_MS = { first: 40, longest: 250 };

interface Running {
  id: number;
  job: Job<unknown>;
  reportedAt: number;
  pauseMs: number;
  isResting: boolean;
}

/** Runs in a worker: one job at a time, in slices, the newest request replacing whatever is under way. */
export function hostJobs(jobs: JobTable): void {
  let inquiry: Inquiry | null = null;
  let running: Running | null = null;
  let isHeld = false;
  let isScheduled = false;
  // A message to oneself, unlike a timer, is not delayed or throttled in a hidden tab.
  const wakeUp = new MessageChannel();

  const reply = (message: Reply, transfer: Transferable[] = []): void =>
    self.postMessage(message, { transfer });

  function schedule(): void {
    if (!running || running.isResting || isHeld || isScheduled) return;
    isScheduled = true;
    wakeUp.port2.postMessage(null);
  }

  function rest(current: Running, ms: number): void {
    current.isResting = true;
    setTimeout(() => {
      current.isResting = false;
      schedule();
    }, ms);
  }

  function advance(current: Running): void {
    const { id, job } = current;
    const pauseAt = performance.now() + SLICE_MS;
    let step: IteratorResult<number | undefined, void>;
    do step = job.work.next();
    while (!step.done && !step.value && performance.now() < pauseAt);
    const isDone = step.done ?? false;
    if (step.done) running = null;
    else if (step.value) rest(current, step.value);
    else if (performance.now() < current.reportedAt + current.pauseMs) return;
    const { message: update, buffer } = intoSlab(job.flush());
    if (update === null && !isDone) return;
    current.reportedAt = performance.now();
    current.pauseMs = Math.min(1.15 * current.pauseMs, BATCH_MS.longest);
    reply({ type: 'update', id, update, isDone }, [buffer]);
  }

  wakeUp.port1.addEventListener('message', () => {
    isScheduled = false;
    const current = running;
    try {
      if (current && !current.isResting) advance(current);
    } catch (error) {
      running = null;
      reply({
        type: 'failed',
        id: current!.id,
        message: messageOf(error),
        isBadInput: error instanceof InputError,
      });
    }
    schedule();
  });
  wakeUp.port1.start();

  self.addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
    if (request.type === 'hold') isHeld = request.isHeld;
    else reply({ type: 'heard', id: request.id });
    if (request.type === 'stop' && running?.id === request.id) running.job.stop?.();
    if (request.type === 'cancel') running = null;
    if (request.type === 'start') {
      if (request.subject) inquiry = new Inquiry(request.subject.problem, request.subject.linearSolver);
      const job = jobs[request.job](request.input as never, inquiry!);
      running = { id: request.id, job, reportedAt: -Infinity, pauseMs: BATCH_MS.first, isResting: false };
    }
    schedule();
  });
}
