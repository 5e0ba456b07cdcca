import { Channel } from '../worker/channel';
import type { SolverJobs } from '../worker/solver.worker';
import type { ViewJobs } from '../worker/views.worker';
// oxlint-disable-next-line import/default -- Vite supplies the constructor
import SolverWorker from '../worker/solver.worker?worker';
// oxlint-disable-next-line import/default -- as above
import ViewWorker from '../worker/views.worker?worker';

export function solverChannel(): Channel<SolverJobs> {
  return new Channel(() => new SolverWorker());
}

/** Each has a worker of its own, started on first use, so that no view waits for another. */
export function viewChannel(): Channel<ViewJobs> {
  return new Channel(() => new ViewWorker());
}
