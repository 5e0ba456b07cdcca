import { readFileSync } from 'node:fs';
import { expect, PLOTS, solveJson, test } from './app';

const hard = (file) => `fixtures/hard/${file}`;

test('every hard case that has a path opens with it, the three plots and its true verdict', async ({
  app,
  page,
}) => {
  const rows = readFileSync(hard('expected.tsv'), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split('\t'));
  await app.open();
  for (const [file, , statuses] of rows.filter(([name]) => name !== 'goldstein-price.txt')) {
    await app.upload(hard(file));
    await expect(app.button(/^Problem:/)).toContainText(file.replace(/\..*/, ''));
    await app.ends(new RegExp(`^(${statuses})$`));
    for (const plot of PLOTS)
      await expect(app.figure(plot).locator('[data-series] path').first(), `${file}: ${plot}`).toBeAttached();
    await expect(page.getByText(/Tracing the set|could not be drawn/), file).toHaveCount(0);
  }
});

test('a face is told in one line, with its steps behind a fold, and can be switched off', async ({
  app,
  page,
}) => {
  await app.open('problem=face', 'optimal');
  await expect(page.getByText(/lies on a face of order \d; this is the path there/)).toBeVisible();
  await expect(app.figure('Feasible set')).toContainText('on its face');
  const step = page.getByText(/checked exactly/);
  await expect(step).toBeHidden();
  await page.getByText('The steps').click();
  await expect(step).toBeVisible();
  await expect(page.getByText(/proved to lie between 1\.41421356/)).toBeVisible();

  await app.button('See it as it stands').click();
  await expect(page.getByText('This is the problem as it stands')).toBeVisible();
  expect(app.key('reduce')).toBe('none');
  await expect(page.locator('[data-central-path]')).toHaveAttribute('d', '');
});

test('an unbounded problem shows its ray, and an infeasible one its certificate', async ({ app, page }) => {
  await app.open('problem=unbounded', 'dual-infeasible');
  await expect(page.locator('[data-ray]')).toBeAttached();
  await app.upload({
    name: 'apart.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('min x\n[1 x y; x 1 0; y 0 1] >= 0\nx + y >= 2'),
  });
  await expect(app.verdict).toContainText('Infeasible');
  await expect(page.locator('[data-cuts]')).toBeAttached();
  await page.getByText('The steps').click();
  await expect(page.getByText(/The certificate: the constraints, weighted by/)).toBeVisible();
});

test('the report has the answer and the reductions, with no diagnostics too', () => {
  const report = solveJson(hard('gap-hidden-3.json'), '--no-diagnostics');
  expect(report).toMatchObject({
    status: 'duality-gap',
    objective: expect.closeTo(1, 9),
    answer: { proved: true, other: 0 },
  });
  expect(report.reductions[0]).toEqual({
    kind: 'face',
    sentence: expect.stringContaining('checked exactly'),
  });
  expect(report.solution.X).toHaveLength(4);
  expect(solveJson(hard('gap-hidden-3.json'), '--reduce', 'none')).toMatchObject({
    status: 'duality-gap',
    reductions: [],
  });
});
