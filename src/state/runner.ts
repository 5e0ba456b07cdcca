import { emptyRecord, withUpdate } from '../analysis/record';
import { withoutRun } from '../answer/verdict';
import { settingsKey } from '../formats/link';
import { solverChannel } from './channels';
import { nearbyRun, prepareNearbyRuns } from './nearbyRuns';
import { getState, type LiveRun, setState, showAlert, useStore } from './store';

const solver = solverChannel();
/** The newest request's run, which may not be on the screen yet. */
let latest: LiveRun | null = null;
let frame: number | null = null;

/**
 * In a drag, a request has this long to be answered before the next replaces it. Without that grace, inputs that
 * come a little faster than answers would overtake every one, and nothing would be drawn until the hand stopped.
 */
const GRACE_MS = 120;
let grace: ReturnType<typeof setTimeout> | undefined;
let isNextWaiting = false;
/** The longest run on the screen when the drag began, whose axis the plots keep until it ends. */
let heldLastK = 1;

/** The old curves stay until the new run has an iterate, but after this long its progress matters more. */
const SLOW_MS = 400;
let slowness: ReturnType<typeof setTimeout> | undefined;

function endGrace(): void {
  clearTimeout(grace);
  grace = undefined;
  if (isNextWaiting) startRun();
}

function cancelPublishing(): void {
  if (frame !== null) cancelAnimationFrame(frame);
  frame = null;
  clearTimeout(slowness);
}

function publish(): void {
  cancelPublishing();
  setState({ run: latest, isOutdated: isNextWaiting });
  endGrace();
}

/** Ends the newest run where it stands, when its worker can no longer say how. */
function abandon(message: string): void {
  latest = latest && { ...latest, isDone: true, verdict: latest.verdict ?? withoutRun('stopped', message) };
  publish();
}

export function startRun(): void {
  const { problem, scene, run, isDragging } = getState();
  const { settings, base } = scene;
  const ready = isDragging ? nearbyRun(problem, settings) : undefined;
  isNextWaiting = isDragging && !ready && grace !== undefined;
  if (isNextWaiting) return;
  if (ready) {
    solver.cancel();
    latest = { ...ready, problem, base, isDone: true };
    return publish();
  }
  clearTimeout(grace);
  grace = isDragging ? setTimeout(endGrace, GRACE_MS) : undefined;
  cancelPublishing();
  let hasNews = false;
  let isSlow = false;
  slowness = setTimeout(() => {
    isSlow = true;
    if (hasNews) publish();
  }, SLOW_MS);
  // The constants do not depend on τ, so its slider keeps the tick while it is dragged.
  const isSamePath =
    run?.problem === problem && run.settings.mu0 === settings.mu0 && run.settings.eps === settings.eps;
  latest = {
    ...emptyRecord(problem, settings),
    problem,
    base,
    isDone: false,
    theorem: isSamePath ? run.theorem : null,
    assumption: run?.problem === problem ? run.assumption : null,
  };
  // Curves of other settings may stay for a moment; those of another problem would be a lie.
  setState({ isOutdated: true, run: run?.base === base || getState().isEditing ? run : null });
  solver.start(
    'run',
    { settings, drag: isDragging ? { lastK: heldLastK, selectedK: scene.k } : null },
    { problem, linearSolver: settings.linearSolver },
    {
      update(update, isDone) {
        latest = { ...withUpdate(latest!, update!), isDone };
        hasNews = true;
        const { isOutdated, run: shown } = getState();
        if (isOutdated && latest.iterates.length === 0 && !isDone && !isSlow) return;
        // A batch that replaces curves cannot wait for a frame: in a drag, the next input would overtake it every time.
        if ((isOutdated && shown) || isDone) publish();
        else frame ??= requestAnimationFrame(publish);
      },
      fail(message, isBadInput) {
        abandon(
          isBadInput ? 'This run cannot be started.' : 'The solver crashed, so this run has no result.',
        );
        showAlert(
          isBadInput
            ? `This run cannot be started: ${message}`
            : `The solver’s worker crashed (${message}). A new one will take its place.`,
          !isBadInput,
        );
      },
    },
  );
}

export function stopRun(): void {
  // A request that is waiting out the grace would start after the stop, and undo it.
  endGrace();
  solver.stop(() => abandon('Stopped in the middle of a step, at your request.'));
}

/** There is no Solve button: every change of the problem or the settings starts a run. */
export function runOnEveryChange(): void {
  useStore.subscribe(({ problem, scene, run, pinned, isDragging }, before) => {
    if (isDragging && !before.isDragging)
      heldLastK = Math.max(1, ...[run, ...pinned].map((shown) => shown?.iterates.at(-1)?.k ?? 0));
    const { settings } = before.scene;
    const hasNewSettings =
      scene.settings !== settings && settingsKey(scene.settings) !== settingsKey(settings);
    if (problem !== before.problem || hasNewSettings) startRun();
  });
  prepareNearbyRuns();
  startRun();
}
