import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { galleryProblem } from '../gallery';
import { FakeWorker } from '../testing/fakeWorker';
import { feasibleProblem } from '../testing/problems';
import { Channel } from './channel';

const LIGHT = { problem: galleryProblem('oval'), linearSolver: 'auto' };
const HEAVY = { problem: feasibleProblem([30], 2, 1), linearSolver: 'auto' };

let workers, channel;

beforeEach(() => {
  vi.useFakeTimers();
  workers = [];
  channel = new Channel(() => workers[workers.push(new FakeWorker()) - 1]);
});
afterEach(() => vi.useRealTimers());

function start(input, subject = LIGHT) {
  const listener = { update: vi.fn(), fail: vi.fn() };
  channel.start('job', input, subject, listener);
  return listener;
}

/** Starts a job that the worker takes up. The worker then says nothing unless the test makes it. */
function occupy(subject = LIGHT) {
  const listener = start('first', subject);
  workers[0].hear();
  return listener;
}

function stop() {
  const onKilled = vi.fn();
  channel.stop(onKilled);
  return onKilled;
}

const alive = () => workers.map((worker) => !worker.isTerminated);

test('only replies to the newest request are heard, and none after its last', () => {
  const [first, second] = [occupy(), start('second')];
  const [worker] = workers;
  worker.report('late', false, worker.starts[0]);
  worker.report('a');
  worker.report('b', true);
  worker.report('c');
  expect(first.update).not.toHaveBeenCalled();
  expect(second.update.mock.calls).toEqual([
    ['a', false],
    ['b', true],
  ]);
});

test('a problem is sent once, and again when it or its solver changes', () => {
  const dense = { ...LIGHT, linearSolver: 'dense' };
  for (const subject of [LIGHT, { ...LIGHT }, null, LIGHT, dense, HEAVY]) start('', subject);
  expect(workers[0].starts.map(({ subject }) => subject)).toEqual([
    LIGHT,
    undefined,
    undefined,
    undefined,
    dense,
    HEAVY,
  ]);
});

describe('a stuck worker', () => {
  test.each([
    ['light', LIGHT, 1000],
    ['heavy', HEAVY, 25],
  ])('on a %s problem is replaced by one that gets the newest request', (_, subject, patience) => {
    occupy(subject);
    start('second', subject);
    vi.advanceTimersByTime(patience - 1);
    const third = start('third', subject);
    expect(alive()).toEqual([true]);
    vi.advanceTimersByTime(1);
    expect(alive()).toEqual([false, true]);
    expect(workers[1].requests).toMatchObject([{ input: 'third', subject }]);
    workers[0].report('from the ended worker');
    workers[1].report('answer', true);
    expect(third.update.mock.calls).toEqual([['answer', true]]);
  });

  test('is replaced when it sticks on a request that was already overtaken', () => {
    occupy();
    start('second');
    start('third');
    workers[0].hear(1);
    vi.runAllTimers();
    expect(workers[1].requests).toMatchObject([{ input: 'third' }]);
  });

  test('is ended when its job is cancelled, and nothing is started', () => {
    const first = occupy();
    channel.cancel();
    vi.runAllTimers();
    expect(alive()).toEqual([false]);
    expect(first.fail).not.toHaveBeenCalled();
  });

  test('passes a pause on to its replacement', () => {
    occupy();
    channel.hold(true);
    start('second');
    vi.runAllTimers();
    expect(workers[1].requests).toMatchObject([{ type: 'hold', isHeld: true }, { input: 'second' }]);
  });
});

test('a worker that is loading, answering or idle is left alone', () => {
  start('first', HEAVY);
  start('second', HEAVY);
  vi.runAllTimers();
  workers[0].hear();
  start('third', HEAVY);
  workers[0].hear();
  vi.runAllTimers();
  workers[0].report(null, true);
  start('fourth', HEAVY);
  vi.runAllTimers();
  expect(alive()).toEqual([true]);
});

describe('a stop', () => {
  test('lets a job that answers make its last report', () => {
    const first = occupy();
    const onKilled = stop();
    expect(workers[0].requests.at(-1)).toEqual({ type: 'stop', id: workers[0].starts[0].id });
    workers[0].hear();
    workers[0].report('stopped', true);
    vi.runAllTimers();
    expect(first.update).toHaveBeenCalledWith('stopped', true);
    expect(onKilled).not.toHaveBeenCalled();
    expect(alive()).toEqual([true]);
  });

  test.each([
    ['is stuck', () => occupy(), 0, 1000],
    ['is stuck on a heavy problem', () => occupy(HEAVY), 0, 400],
    ['is about to be replaced', () => [occupy(), start('second')], 0, 1000],
    ['takes up the job and then sticks', () => start('first'), 1, 1000],
    ['hears it and goes on', () => occupy(), 1, 3000],
    ['never loads', () => start('first'), 0, 3000],
  ])('ends a worker that %s, and starts no other', (_, prepare, heard, wait) => {
    prepare();
    const onKilled = stop();
    workers[0].hear(heard);
    vi.advanceTimersByTime(wait - 1);
    expect(onKilled).not.toHaveBeenCalled();
    vi.advanceTimersByTime(1);
    expect(onKilled).toHaveBeenCalledOnce();
    vi.runAllTimers();
    expect(onKilled).toHaveBeenCalledOnce();
    expect(alive()).toEqual([false]);
  });

  test('does not take the next request with it', () => {
    occupy();
    const onKilled = stop();
    start('second');
    vi.runAllTimers();
    expect(onKilled).not.toHaveBeenCalled();
    expect(alive()).toEqual([false, true]);
    expect(workers[1].requests).toMatchObject([{ input: 'second' }]);
  });
});

test('bad input keeps the worker, and a fault or a crash ends it', () => {
  const refuse = (message, isBadInput) =>
    workers.at(-1).reply({ type: 'failed', id: workers.at(-1).starts.at(-1).id, message, isBadInput });
  const bad = start('bad');
  refuse('too large', true);
  const faulty = start('faulty');
  refuse('undefined is not a function', false);
  const crashing = start('crashing');
  workers[1].crash('out of memory');
  const unloaded = start('unloaded');
  workers[2].crash();
  expect([bad, faulty, crashing, unloaded].flatMap(({ fail }) => fail.mock.calls)).toEqual([
    ['too large', true],
    ['undefined is not a function', false],
    ['out of memory', false],
    ['it could not be loaded', false],
  ]);
  expect(alive()).toEqual([false, false, false]);
});

test('a browser that refuses workers is reported', () => {
  channel = new Channel(() => {
    throw new Error('SecurityError');
  });
  expect(start('first').fail).toHaveBeenCalledWith('this browser would not start a Web Worker', false);
});
