import { expect, test } from 'vitest';
import { Inquiry } from '../answer/inquiry';
import { readProblem } from '../formats';
import { galleryProblem } from '../gallery';
import { merit } from '../sdp/residual';
import { DEFAULT_SETTINGS } from '../solver/settings';
import { finish } from '../solver/work';
import { fixture } from '../testing/fixtures';
import { solve, solving } from './solve';

/** Stops as soon as an update passes the test. */
function stoppedAt(inquiry, changes, isEnough) {
  let isStopped = false;
  const report = (update) => (isStopped ||= Boolean(isEnough(update)));
  return finish(
    solving(
      inquiry,
      { ...DEFAULT_SETTINGS, ...changes },
      { diagnostics: true, isStopped: () => isStopped, report },
    ),
  );
}

test('a stopped run returns its best iterate, and not its latest', () => {
  const problem = galleryProblem('oval');
  const run = stoppedAt(
    new Inquiry(problem),
    { tau: 0.01, mu0: 1000, direction: 'aho', start: 'offset', offset: 50, seed: 3 },
    ({ iterates }) => iterates?.[0].k === 3,
  );
  const accuracies = run.iterates.map(({ point }) => merit(problem, point, 0));
  expect(accuracies.at(-1)).toBeGreaterThan(Math.min(...accuracies));
  expect(run.verdict).toMatchObject({ status: 'stopped', accuracy: Math.min(...accuracies) });
});

test('a stop during the diagnostics ends them, and keeps the verdict', () => {
  const run = stoppedAt(new Inquiry(galleryProblem('oval')), {}, ({ diagnostics }) => diagnostics);
  expect([run.verdict.status, run.diagnostics.size, run.theorem]).toEqual(['optimal', 1, null]);
});

test('the search for a face tells of its progress, can be stopped, and goes on from there when asked again', () => {
  const inquiry = new Inquiry(readProblem(fixture('hard/gap-hidden-3.json')).problem);
  const run = stoppedAt(inquiry, {}, ({ facts }) => facts?.progress?.text.startsWith('Looking for a face'));
  expect([run.verdict.status, run.answer, run.iterates]).toEqual(['stopped', null, []]);
  expect(solve(inquiry, DEFAULT_SETTINGS).verdict.status).toBe('duality-gap');
});

test('the answer is found once, however many runs follow', () => {
  const inquiry = new Inquiry(galleryProblem('duality-gap'));
  const [first, second] = [0.5, 0.3].map((tau) => solve(inquiry, { ...DEFAULT_SETTINGS, tau }, false));
  expect(second.answer).toBe(first.answer);
});
