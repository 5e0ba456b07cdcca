import { unknownCount } from '../sdp/point';
import type { InputOf, JobTable, Reply, Request, Subject, UpdateOf } from './protocol';

export interface Listener<Update> {
  /** `update` is null only when the job ends with nothing new. */
  update(update: Update | null, isDone: boolean): void;
  fail(message: string, isBadInput: boolean): void;
}

/** How long a busy worker has to answer before it is replaced: on a problem whose single steps are slow, and on others. */
const PATIENCE_MS = { heavy: 25, light: 1000 };
const HEAVY_UNKNOWNS = 600;

interface Pending {
  request: Request & { type: 'start' };
  subject: Subject | null;
  listener: Listener<unknown>;
}

/** The page's end of one worker. Only replies to the newest request ever reach a listener. */
export class Channel<Jobs extends JobTable> {
  private worker: Worker | null = null;
  /** The subject that the worker holds, with its cached path. */
  private held: Subject | null = null;
  private pending: Pending | null = null;
  private lastId = 0;
  private hasSpoken = false;
  private watchdog: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly spawn: () => Worker) {}

  start<Name extends keyof Jobs & string>(
    job: Name,
    input: InputOf<Jobs[Name]>,
    subject: Subject | null,
    listener: Listener<UpdateOf<Jobs[Name]>>,
  ): void {
    // A worker cannot be interrupted in the middle of a step, so one that does not answer is replaced.
    this.unlessHeard(() => this.send());
    this.pending = {
      request: { type: 'start', id: ++this.lastId, job, input },
      subject,
      listener: listener as Listener<unknown>,
    };
    this.send();
  }

  /** Asks the job to wind up; calls `onKilled` instead if the worker had to be ended. */
  stop(onKilled: () => void): void {
    if (!this.pending) return;
    this.unlessHeard(() => {
      this.pending = null;
      onKilled();
    }, 400);
    this.worker?.postMessage({ type: 'stop', id: this.lastId } satisfies Request);
  }

  /** Pauses or resumes the job, to leave the processor to something more urgent. */
  hold(isHeld: boolean): void {
    this.worker?.postMessage({ type: 'hold', isHeld } satisfies Request);
  }

  /** Drops the job under way, if there is one. */
  cancel(): void {
    if (!this.pending) return;
    this.unlessHeard(() => this.send());
    this.worker?.postMessage({ type: 'cancel', id: this.lastId } satisfies Request);
    this.pending = null;
  }

  private unlessHeard(then: () => void, leastPatience = 0): void {
    if (!this.pending || !this.hasSpoken || this.watchdog) return;
    const isHeavy = this.held !== null && unknownCount(this.held.problem) > HEAVY_UNKNOWNS;
    this.watchdog = setTimeout(
      () => {
        this.discardWorker();
        then();
      },
      Math.max(leastPatience, isHeavy ? PATIENCE_MS.heavy : PATIENCE_MS.light),
    );
  }

  private send(): void {
    if (!this.pending) return;
    const { request, subject } = this.pending;
    try {
      this.worker ??= this.connect();
    } catch {
      return this.fail('this browser would not start a Web Worker', false);
    }
    const isNew =
      subject && (subject.problem !== this.held?.problem || subject.linearSolver !== this.held.linearSolver);
    this.worker.postMessage({ ...request, ...(isNew && { subject }) } satisfies Request);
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
      this.fail((event instanceof ErrorEvent && event.message) || 'it could not be loaded', false);
    };
    worker.addEventListener('error', crash);
    worker.addEventListener('messageerror', crash);
    return worker;
  }

  private receive(reply: Reply): void {
    this.hasSpoken = true;
    if (reply.type === 'heard') {
      this.calm();
      // It may have begun a long step on that request before the newest reached it.
      if (reply.id !== this.lastId) this.unlessHeard(() => this.send());
      return;
    }
    const { pending } = this;
    if (reply.id !== pending?.request.id) return;
    if (reply.type === 'failed') {
      if (!reply.isBadInput) this.discardWorker();
      return this.fail(reply.message, reply.isBadInput);
    }
    if (reply.isDone) this.pending = null;
    pending.listener.update(reply.update, reply.isDone);
  }

  private fail(message: string, isBadInput: boolean): void {
    const { pending } = this;
    this.pending = null;
    pending?.listener.fail(message, isBadInput);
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
  }
}
