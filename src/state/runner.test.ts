import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { galleryProblem } from '../gallery';
import { FakeWorker } from '../testing/fakeWorker';
import { Channel } from '../worker/channel';

const FRAME_MS = 16;
let solvers, viewers, store, stopRun;

beforeEach(async () => {
  [solvers, viewers] = [[], []];
  const channelTo = (workers) => () => new Channel(() => workers[workers.push(new FakeWorker()) - 1]);
  vi.resetModules();
  vi.doMock('./channels', () => ({ solverChannel: channelTo(solvers), viewChannel: channelTo(viewers) }));
  store = await import('./store');
  const runner = await import('./runner');
  stopRun = runner.stopRun;
  vi.useFakeTimers();
  vi.stubGlobal('requestAnimationFrame', (draw) => setTimeout(draw, FRAME_MS));
  vi.stubGlobal('cancelAnimationFrame', clearTimeout);
  runner.runOnEveryChange();
  report({ iterates: [{ k: 0 }, { k: 1 }], facts: { verdict: { status: 'optimal' } } }, true);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

function report(news, isDone = false) {
  solvers.at(-1).hear();
  solvers.at(-1).report({ iterates: [], rejected: [], diagnostics: [], facts: {}, ...news }, isDone);
}

const setTau = (tau) => store.changeSettings({ tau });
const askedTaus = () => solvers.flatMap(({ starts }) => starts.map(({ input }) => input.settings.tau));

function shown() {
  const { run, isOutdated } = store.getState();
  return {
    tau: run?.settings.tau,
    ks: run?.iterates.map(({ k }) => k),
    status: run?.verdict?.status,
    isOutdated,
  };
}

test('the old curves stay until the first iterates, and later batches wait for a frame', () => {
  setTau(0.25);
  report({ facts: { warnings: ['early'] } });
  expect(shown()).toEqual({ tau: 0.5, ks: [0, 1], status: 'optimal', isOutdated: true });
  report({ iterates: [{ k: 0 }] });
  report({ iterates: [{ k: 1 }], diagnostics: [{ k: 1, distance: 2 }] });
  report({ iterates: [{ k: 2 }], diagnostics: [{ k: 0, distance: 1 }] });
  expect(shown()).toEqual({ tau: 0.25, ks: [0], isOutdated: false });
  vi.advanceTimersByTime(FRAME_MS);
  expect(shown().ks).toEqual([0, 1, 2]);
  const { warnings, diagnostics } = store.getState().run;
  expect([warnings, diagnostics.get(0).distance, diagnostics.get(1).distance]).toEqual([['early'], 1, 2]);
});

test('another problem clears the curves at once', () => {
  store.changeScene({ base: galleryProblem('disc') });
  expect(store.getState().run).toBeNull();
});

test('a change that leaves the run alone starts none', () => {
  store.changeScene({ k: 1 });
  setTau(0.5);
  expect(askedTaus()).toEqual([0.5]);
});

test.each([
  ['before', 0],
  ['after', 1000],
])('a slow search shows progress that came %s it was slow, and can be stopped', (_, delay) => {
  setTau(0.25);
  vi.advanceTimersByTime(delay);
  expect(shown().tau).toBe(0.5);
  report({ facts: { progress: 'first' } });
  vi.advanceTimersByTime(400);
  expect(store.getState()).toMatchObject({ isOutdated: false, run: { progress: 'first', iterates: [] } });
  report({ facts: { progress: 'second' } });
  vi.advanceTimersByTime(FRAME_MS);
  expect(store.getState().run.progress).toBe('second');
  stopRun();
  vi.runAllTimers();
  expect(shown()).toEqual({ tau: 0.25, ks: [], status: 'stopped', isOutdated: false });
});

test('the progress of an overtaken search is never shown', () => {
  setTau(0.25);
  report({ facts: { progress: 'first' } });
  vi.advanceTimersByTime(399);
  setTau(0.3);
  solvers[0].hear();
  vi.advanceTimersByTime(1000);
  expect(shown()).toMatchObject({ tau: 0.5, isOutdated: true });
});

test('Stop holds while a stuck worker is about to be replaced', () => {
  setTau(0.25);
  report({ iterates: [{ k: 0 }] });
  setTau(0.3);
  stopRun();
  vi.advanceTimersByTime(1000);
  expect(shown()).toEqual({ tau: 0.3, ks: [], status: 'stopped', isOutdated: false });
  expect(solvers).toMatchObject([{ isTerminated: true }]);
});

test('a stop that ends the worker keeps the iterates, and a verdict already given', () => {
  setTau(0.25);
  report({ iterates: [{ k: 0 }], facts: { verdict: { status: 'optimal' } } });
  stopRun();
  vi.advanceTimersByTime(1000);
  expect(store.getState().run).toMatchObject({
    isDone: true,
    iterates: [{ k: 0 }],
    verdict: { status: 'optimal' },
  });
});

test('in a drag each request has a moment to be answered, and then the newest follows', () => {
  store.setDragging(true);
  for (const tau of [0.4, 0.3, 0.2]) setTau(tau);
  expect(askedTaus()).toEqual([0.5, 0.4]);
  report({ iterates: [{ k: 0 }] });
  expect(shown()).toMatchObject({ tau: 0.4, isOutdated: true });
  setTau(0.1);
  expect(askedTaus()).toEqual([0.5, 0.4, 0.2]);
  vi.advanceTimersByTime(120);
  expect(askedTaus()).toEqual([0.5, 0.4, 0.2, 0.1]);
});

test('a drag tells the worker of the axis that it began with, and of the selection', () => {
  store.changeScene({ k: 0 });
  store.setDragging(true);
  setTau(0.6);
  report({ iterates: [{ k: 0 }, { k: 1 }, { k: 2 }] });
  setTau(0.7);
  store.setDragging(false);
  setTau(0.8);
  const sight = { lastK: 1, selectedK: 0 };
  expect(solvers[0].starts.map(({ input }) => input.drag)).toEqual([null, sight, sight, null]);
});

test('Stop holds for a request that a drag has kept waiting', () => {
  store.setDragging(true);
  for (const tau of [0.4, 0.3]) setTau(tau);
  stopRun();
  vi.advanceTimersByTime(1000);
  expect(shown()).toEqual({ tau: 0.3, ks: [], status: 'stopped', isOutdated: false });
});

test('a drag draws a run that was prepared while the page was idle, without the solver', () => {
  vi.advanceTimersByTime(500);
  const settings = viewers[0].starts[0].input.find(({ tau }) => tau === 0.3);
  viewers[0].report([{ settings, iterates: [{ k: 7 }], verdict: { status: 'optimal' } }]);
  store.setDragging(true);
  setTau(0.3);
  expect(shown()).toEqual({ tau: 0.3, ks: [7], status: 'optimal', isOutdated: false });
  expect(askedTaus()).toEqual([0.5]);
});

test('a crash ends the run and offers another, which gets a new worker', () => {
  setTau(0.25);
  solvers[0].crash('out of memory');
  expect(shown()).toMatchObject({ tau: 0.25, status: 'stopped' });
  expect(store.getState().alert).toEqual({
    message: expect.stringContaining('out of memory'),
    canRetry: true,
  });
  setTau(0.3);
  report({ facts: { verdict: { status: 'optimal' } } }, true);
  expect([solvers.length, shown().status]).toEqual([2, 'optimal']);
});
