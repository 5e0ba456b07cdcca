import { Channel } from '../worker/channel';
import type { GeometryJobs } from '../worker/geometry.worker';
import type { SolverJobs } from '../worker/solver.worker';
import type { ViewJobs } from '../worker/views.worker';
// oxlint-disable-next-line import/default -- Vite supplies the constructor
import SolverWorker from '../worker/solver.worker?worker';
// oxlint-disable-next-line import/default -- as above
import GeometryWorker from '../worker/geometry.worker?worker';
// oxlint-disable-next-line import/default -- as above
import ViewWorker from '../worker/views.worker?worker';

/** The first is the one that index.html has started, if it could; see tools/earlySolver.ts. */
function solverWorker(): Worker {
  const page = globalThis as { earlySolver?: Worker };
  const worker = page.earlySolver ?? new SolverWorker();
  delete page.earlySolver;
  return worker;
}

export function solverChannel(): Channel<SolverJobs> {
  return new Channel(solverWorker);
}

export function geometryChannel(): Channel<GeometryJobs> {
  return new Channel(() => new GeometryWorker());
}

/** The Path view's. It is here so that its worker can load while that view's code does. */
export const setChannel = geometryChannel();

/** Each has a worker of its own, started on first use, so that no view waits for another. */
export function viewChannel(): Channel<ViewJobs> {
  return new Channel(() => new ViewWorker());
}
