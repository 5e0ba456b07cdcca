import { expect, test } from 'vitest';
import { fixture } from '../testing/fixtures';
import { InputError, iterates, makeLink, readProblem, solve } from '.';

const file = fixture('files/clean.dat-s');

test('text, bytes, a read problem, its copy and its link all give the same report', async () => {
  const expected = await solve(file.toString());
  expect(expected).toMatchObject({
    status: 'optimal',
    objective: expect.closeTo(-3.724745, 6),
    theorem: null,
  });
  const { buffer } = Uint8Array.from(file);
  for (const input of [file, buffer, readProblem(file), structuredClone(readProblem(file)), makeLink(file)])
    expect(await solve(input)).toEqual(expected);
});

test('a report is plain data that no later solve touches', async () => {
  const report = await solve('#v=1&problem=random-10', { diagnostics: true });
  const copy = JSON.parse(JSON.stringify(report));
  await solve('#v=1&problem=random-20');
  expect(report).toStrictEqual(copy);
  expect(report.iterates[1].distance).toBeGreaterThan(0);
});

test('the stream has the report’s iterates, in the author’s size and sign', async () => {
  const stream = iterates(fixture('hard/pair.dat-s'));
  const seen = [];
  let next = await stream.next();
  for (; !next.done; next = await stream.next()) seen.push(next.value);
  expect(seen).toMatchObject(next.value.iterates);
  expect(seen.at(-1)).toMatchObject({ ...next.value.solution, objective: next.value.objective });
});

test('an abort ends a run that would take for ever, and one that has not begun', async () => {
  const controller = new AbortController();
  const reason = new Error('enough');
  const { signal } = controller;
  const endless = solve('#v=1&problem=oval&rule=certified', { signal });
  setTimeout(() => controller.abort(reason));
  await expect(endless).rejects.toBe(reason);
  await expect(solve(file, { signal })).rejects.toBe(reason);
});

test.each([
  [[fixture('files/cut-short.dat-s')], /^line 15/],
  [[undefined], /must be text, bytes or an object/],
  [[{ C: [[1, 2]], A: [], b: [] }], /C/],
  [[file, { tau: 2 }], /^tau must be a number from/],
  [[file, { maxIterations: 1.5 }], /^maxIterations must be a whole number/],
  [[file, { speed: 1 }], /no option called “speed”/],
  [[file, { y0: [1], start: 'point' }], /y0 should have/],
  [[file, { rule: () => ({ mu: NaN }) }], /at k = 0 the rule's mu is NaN/],
  [[file, { rule: () => {} }], /the rule's mu is undefined/],
])('bad input %# is refused with its cause', async (args, cause) => {
  const error = await solve(...args).catch((thrown) => thrown);
  expect([error instanceof InputError, error.message]).toEqual([true, expect.stringMatching(cause)]);
});

test('an own rule that cuts μ by τ takes the steps of the fixed rule', async () => {
  const [own, fixed] = await Promise.all(
    [({ mu, tau }) => ({ mu: tau * mu }), 'fixed'].map((rule) => solve(file, { rule })),
  );
  expect(own.iterates.slice(0, 20)).toEqual(fixed.iterates.slice(0, 20));
  expect([own.status, own.settings.rule]).toEqual(['optimal', 'own']);
});

test('a large file is solved by the predictor-corrector, unless a rule or a τ is asked for', async () => {
  const large = 'minimize <ones(32, 32), X> subject to X >= 0, diag(X) = ones(32, 1)';
  const rules = [[file], [large], [large, { tau: 0.5 }], [large, { rule: 'long' }]].map(
    async ([input, options]) => (await solve(input, { ...options, maxIterations: 0 })).settings.rule,
  );
  expect(await Promise.all(rules)).toEqual(['long', 'mehrotra', 'fixed', 'long']);
});
