import { afterEach, expect, test, vi } from 'vitest';
import { emptyRecord, withUpdate } from '../analysis/record';
import { solve } from '../analysis/solve';
import { Inquiry } from '../answer/inquiry';
import { galleryProblem } from '../gallery';
import { DEFAULT_SETTINGS } from '../solver/settings';
import { runJob } from './runJob';

afterEach(() => vi.restoreAllMocks());

/** Runs a request of a drag on a clock by which each piece of work takes `pieceMs`. The page sees `first` and `last`. */
function dragged(name, pieceMs, sight = {}) {
  const inquiry = new Inquiry(galleryProblem(name));
  const undisturbed = solve(inquiry, DEFAULT_SETTINGS);
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const job = runJob(
    { settings: DEFAULT_SETTINGS, drag: { lastK: 100, selectedK: null, ...sight } },
    inquiry,
  );
  const empty = emptyRecord(inquiry.given, DEFAULT_SETTINGS);
  let first;
  let rests = 0;
  for (const restMs of job.work) {
    now += pieceMs;
    if (restMs) rests++;
    const update = !first && job.flush();
    if (update) first = withUpdate(empty, update);
  }
  return { first, last: withUpdate(first ?? empty, job.flush()), rests, undisturbed };
}

const measuredKs = ({ diagnostics }) => [...diagnostics.keys()].toSorted((a, b) => a - b);

test('in a drag, a run of slow steps is first sent in part, with both ends of that part measured', () => {
  const { first, rests, undisturbed } = dragged('random-20', 4);
  const { k } = first.iterates.at(-1);
  expect(k).toBeGreaterThan(1);
  expect(k).toBeLessThan(undisturbed.tally.steps);
  expect([measuredKs(first), first.verdict, rests]).toEqual([[0, 1, k], null, 1]);
});

test('a run of quick steps is first sent whole, with its verdict and constants and the selected step', () => {
  const { first, undisturbed } = dragged('random-10', 0.3, { selectedK: 5 });
  expect(measuredKs(first)).toEqual([0, 1, 5, 6, 17, undisturbed.tally.steps]);
  expect([first.verdict, first.theorem]).toEqual([undisturbed.verdict, undisturbed.theorem]);
});

test('a small problem’s sketch measures all that the axis shows, and of the rest only the last iterate', () => {
  const { first } = dragged('oval', 0.3, { lastK: 9 });
  expect(measuredKs(first)).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, first.iterates.at(-1).k]);
  expect(first.iterates.length).toBeGreaterThan(10);
});

test('a run that is too slow for a sketch is sent as it comes, and does not rest', () => {
  const { first, rests } = dragged('oval', 200);
  expect([measuredKs(first), rests]).toEqual([[], 0]);
});

test.each([0, 0.3, 4, 200])('a sketch leaves the finished run as it is, at %f ms a piece', (pieceMs) => {
  const { last, undisturbed } = dragged('oval', pieceMs);
  expect(last).toEqual(undisturbed);
});
