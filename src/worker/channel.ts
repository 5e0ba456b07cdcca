import { unknownCount } from '../sdp/point';
import type { InputOf, JobTable, Reply, Request, Subject, UpdateOf } from './protocol';

export interface Listener<Update> {
  /** `update` is null only when the job ends with nothing new. */
  update(update: Update | null, isDone: boolean): void;
  fail(message: string, isBadInput: boolean): void;
}

/** How long a busy worker has to answer before it is ended: on a problem whose single steps are slow, and on others. */
const PATIENCE_MS = { heavy: 25, light: 1000 };
const HEAVY_UNKNOWNS = 600;
/** A stopped job has a last report to make, so it gets at least this long to answer, and this long to end. */
const STOP_MS = { answer: 400, end: 3000 };

type Timer = ReturnType<typeof setTimeout> | undefined;

interface Pending {
  request: Request & { type: 'start' };
  subject: Subject | null;
  listener: Listener<unknown>;
  /** Set once the job has been asked to stop. */
  onKilled?: () => void;
}

/**
 * The page's end of one worker. Only replies to the newest request ever reach a listener. A worker cannot be
 * interrupted in the middle of a step, so one that does not answer is ended, and another takes its place.
 */
export class Channel<Jobs extends JobTable> {
  private worker: Worker | null = null;
  /** The subject that the worker holds, with its cached path. */
  private held: Subject | null = null;
  private pending: Pending | null = null;
  private lastId = 0;
  private isPaused = false;
  /** Until then the worker is loading, which a replacement would do no sooner. */
  private hasSpoken = false;
  /** How many requests the worker has yet to acknowledge. */
  private unheard = 0;
  private watchdog: Timer;
  private stopDeadline: Timer;

  constructor(private readonly spawn: () => Worker) {}

  /** Starts the worker ahead of the first request, which is left to report any failure. */
  open(): void {
    try {
      this.worker ??= this.connect();
    } catch {
      this.worker = null;
    }
  }

  start<Name extends keyof Jobs & string>(
    job: Name,
    input: InputOf<Jobs[Name]>,
    subject: Subject | null,
    listener: Listener<UpdateOf<Jobs[Name]>>,
  ): void {
    if (this.takePending()) this.watch();
    this.pending = {
      request: { type: 'start', id: ++this.lastId, job, input },
      subject,
      listener: listener as Listener<unknown>,
    };
    this.send(this.pending);
  }

  /** Asks the job to wind up; calls `onKilled` instead if the worker had to be ended. */
  stop(onKilled: () => void): void {
    if (!this.pending || this.pending.onKilled) return;
    this.pending.onKilled = onKilled;
    this.stopDeadline = setTimeout(() => this.giveUpOnWorker(), STOP_MS.end);
    this.watch();
    this.post({ type: 'stop', id: this.lastId });
  }

  /** Pauses or resumes the job, to leave the processor to something more urgent. */
  hold(isHeld: boolean): void {
    this.isPaused = isHeld;
    this.worker?.postMessage({ type: 'hold', isHeld } satisfies Request);
  }

  /** Drops the job under way, if there is one. */
  cancel(): void {
    if (!this.takePending()) return;
    this.watch();
    this.post({ type: 'cancel', id: this.lastId });
  }

  private takePending(): Pending | null {
    const { pending } = this;
    this.pending = null;
    clearTimeout(this.stopDeadline);
    return pending;
  }

  private watch(): void {
    if (!this.hasSpoken || this.watchdog) return;
    const isHeavy = this.held !== null && unknownCount(this.held.problem) > HEAVY_UNKNOWNS;
    const patience = Math.max(
      PATIENCE_MS[isHeavy ? 'heavy' : 'light'],
      this.pending?.onKilled ? STOP_MS.answer : 0,
    );
    this.watchdog = setTimeout(() => this.giveUpOnWorker(), patience);
  }

  /** What follows depends on what is wanted now, and not on the request that first went unanswered. */
  private giveUpOnWorker(): void {
    this.discardWorker();
    if (this.pending?.onKilled) this.takePending()!.onKilled!();
    else if (this.pending) this.send(this.pending);
  }

  private post(request: Request): void {
    this.unheard++;
    this.worker!.postMessage(request);
  }

  private send({ request, subject }: Pending): void {
    this.open();
    if (!this.worker) return this.fail('this browser would not start a Web Worker', false);
    const isNew =
      subject && (subject.problem !== this.held?.problem || subject.linearSolver !== this.held.linearSolver);
    this.post({ ...request, ...(isNew && { subject }) });
    this.held = subject ?? this.held;
  }

  private connect(): Worker {
    const worker = this.spawn();
    worker.addEventListener(
      'message',
      ({ data }: MessageEvent<Reply>) => worker === this.worker && this.receive(data),
    );
    const crash = (event: Event): void => {
      if (worker !== this.worker) return;
      event.preventDefault();
      this.discardWorker();
      this.fail((event as Partial<ErrorEvent>).message || 'it could not be loaded', false);
    };
    worker.addEventListener('error', crash);
    worker.addEventListener('messageerror', crash);
    if (this.isPaused) worker.postMessage({ type: 'hold', isHeld: true } satisfies Request);
    return worker;
  }

  private receive(reply: Reply): void {
    this.hasSpoken = true;
    if (reply.type === 'heard') {
      this.calm();
      // It may have begun a long step on that request before the newest reached it.
      if (--this.unheard > 0) this.watch();
      return;
    }
    const { pending } = this;
    if (reply.id !== pending?.request.id) return;
    if (reply.type === 'failed') {
      if (!reply.isBadInput) this.discardWorker();
      return this.fail(reply.message, reply.isBadInput);
    }
    if (reply.isDone) this.takePending();
    pending.listener.update(reply.update, reply.isDone);
  }

  private fail(message: string, isBadInput: boolean): void {
    this.takePending()?.listener.fail(message, isBadInput);
  }

  private calm(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
  }

  private discardWorker(): void {
    this.calm();
    this.worker?.terminate();
    this.worker = this.held = null;
    this.hasSpoken = false;
    this.unheard = 0;
  }
}
