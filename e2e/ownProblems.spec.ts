import { readFileSync } from 'node:fs';
import { expect, solveJson, test } from './app';

const EXAMPLE = 'maximize x + 2y\nsubject to [1 x y; x 1 0; y 0 1] >= 0\n           x + y <= 1.2';

async function edit(app, hash, tab) {
  await app.open(hash);
  await app.button('Edit').click();
  await app.tab(tab).click();
}

test('a typed problem runs in its own names; a bad edit keeps the run, and the draft outlives a reload and another link', async ({
  app,
  page,
}) => {
  await edit(app, '', 'Type');
  await app.field('Problem text').fill(EXAMPLE);
  await expect(app.verdict).toContainText('2.174165');
  await expect(page.locator('.values')).toHaveText(/x\s≈\s0.2258, y\s≈\s0.9742/);
  await expect(page.getByRole('group', { name: 'Preview' }).locator('mtable mtable')).toBeVisible();
  await expect(app.figure('Feasible set').getByText('x', { exact: true })).toBeVisible();

  await app.field('Problem text').fill(`${EXAMPLE}\nx*y <= 1`);
  await expect(app.alert).toContainText('line 4, column 2');
  await expect(app.verdict).toContainText('2.174165');
  await page.reload();
  await expect(app.field('Problem text')).toHaveText(/x\*y <= 1$/);

  await page.goto('about:blank');
  await edit(app, 'problem=disc', 'Type');
  await app.button('Restore the draft').click();
  await expect(app.field('Problem text')).toHaveText(/x\*y <= 1$/);
  await app.button(/^Problem:/).click();
  await app.button(/^Oval, edited/).click();
  await expect(app.verdict).toContainText('2.174165');
});

test('the grid is symmetric as one types, and undoes and redoes', async ({ app, page }) => {
  await edit(app, 'problem=disc', 'Matrices');
  await app.field('C, row 1, column 2').fill('0');
  await expect(app.field('C, row 2, column 1')).toHaveValue('0');
  await expect(app.verdict).toContainText('is 1.');
  await app.field('C, row 1, column 1').fill('one');
  await expect(app.alert).toContainText('C, block 1, entry (1, 1)');
  await page.keyboard.press('Control+z');
  await app.button('Undo').click();
  await expect(app.verdict).toContainText('0.381966');
  await app.button('Redo').click();
  await app.button('Add a constraint').click();
  await expect(page.getByText('Constraint 2 is empty')).toBeVisible();
  await app.field('A₂, row 2, column 2').fill('1');
  await app.field('b, entry 2').fill('1/4');
  await expect(app.verdict).toContainText('is 1.25');
  await app.button('Add a diagonal block').click();
  await app.button('Remove constraint 2').click();
  await app.button('Remove block 2').click();
  await expect(app.verdict).toHaveText(/is 1\.$/);
});

test('a pasted matrix is asked about when ambiguous, not symmetric or of another size', async ({ app }) => {
  await edit(app, 'problem=disc', 'Matrices');
  const cell = app.field('C, row 1, column 1');
  await app.paste(cell, 'np.array([[3, 1], [0, 3]])');
  await expect(app.alert).toContainText('not symmetric');
  await expect(cell).toHaveValue('1');
  await app.button('Use the upper triangle').click();
  await expect(app.verdict).toHaveText(/is 2\.$/);
  await app.paste(cell, '1,500\t0\n0\t4');
  await app.button(/^Commas are decimal/).click();
  await expect(app.verdict).toContainText('is 1.5');
  await app.paste(cell, '\\begin{pmatrix}5&0&0\\\\0&6&0\\\\0&0&7\\end{pmatrix}');
  await app.button(/^Make the block 3 × 3/).click();
  await expect(app.verdict).toHaveText(/is 5\.$/);
});

test('the generators make what they promise', async ({ app, page }) => {
  await edit(app, 'view=eigenvalues', 'Generate');
  await app.button('Generate').click();
  await expect(app.figure('Eigenvalues')).toContainText(/rank 2 and Z rank 3, of 5/);
  await page.getByLabel('Optimal rank').fill('4');
  await app.button('Generate').click();
  await expect(app.alert).toContainText('m must be from 10 to 14');
  await page.getByLabel('Edge list').fill('a-b, b-c, c-d, d-e, e-a');
  await app.button('Lovász theta').click();
  await expect(app.verdict).toContainText('2.236068');
});

test('files open by drop and by paste, and a bad one leaves the problem alone', async ({ app, page }) => {
  await app.open();
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'misnamed.json'));
      return transfer;
    },
    readFileSync('fixtures/files/integer-section.dat-s', 'utf8'),
  );
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(app.verdict).toContainText('−3.724744');
  await expect(page.getByText('continuous relaxation')).toBeVisible();
  const link = page.url();
  for (const [file, message] of [
    ['conflict', 'line 15'],
    ['too-large', 'limit'],
  ]) {
    await app.upload(`fixtures/files/${file}.dat-s`);
    await expect(app.alert).toContainText(message);
    await expect(app.verdict).toContainText('−3.724744');
    expect(page.url()).toBe(link);
  }
  await app.paste(page.locator('body'), EXAMPLE);
  await expect(app.verdict).toContainText('2.174165');
});

test('exports read back, and the solution serves as a start', async ({ app }) => {
  await app.open('problem=blocks');
  const report = JSON.parse((await app.export('Iterates', 'JSON')).text);
  expect(report).toEqual(solveJson('#v=1&problem=blocks'));
  expect((await app.export('Iterates', 'CSV')).text.trim().split('\n')).toHaveLength(
    report.iterates.length + 1,
  );
  expect(solveJson((await app.export('Problem', 'JSON')).path).objective).toBeCloseTo(report.objective, 6);
  const [problem, solution] = [
    await app.export('Problem', 'SDPA sparse'),
    await app.export('Solution', 'CSDP format'),
  ];
  expect(solveJson(problem.path, '--start-file', solution.path).iterates[0].primalObjective).toBe(
    report.objective,
  );
  await app.upload(solution.path, problem.path);
  await expect.poll(() => app.key('start')).toBe('point');
  await expect(app.verdict).toContainText(/Optimal after [0-2] step/);
});

test('a link too long for mail says so and offers the file', async ({ app, page }) => {
  await app.open();
  await app.upload('src/gallery/data/random-20.json');
  await expect.poll(() => app.key('data')).toBeTruthy();
  await app.button('Share').click();
  await expect(page.getByText('too long for most mail')).toBeVisible();
  await expect(page.getByText('too long for a QR code')).toBeVisible();
  const download = page.waitForEvent('download');
  await app.button(/Download the file/).click();
  expect((await download).suggestedFilename()).toBe('random-20.dat-s');
});

test('markup in a name, title or note stays text in the page and in exports', async ({ app, page }) => {
  const name = '=<img src=x onerror=alert(1)>\\input{a}&';
  await app.open();
  await app.upload({
    name: 'p.json',
    mimeType: 'text/plain',
    buffer: Buffer.from(
      JSON.stringify({
        name,
        C: [
          [1, 1],
          [1, 2],
        ],
        A: [
          [
            [1, 0],
            [0, 1],
          ],
        ],
        b: [1],
      }),
    ),
  });
  await expect(app.button(/^Problem:/)).toHaveText(name);
  await app.button('Share').click();
  await app.field('Title').fill(name);
  await app.field('Note').fill('<script>alert(2)</script>');
  await page.getByText('Embed it').click();
  expect(await app.field('Snippet').inputValue()).not.toContain('<img');
  await page.keyboard.press('Escape');
  await expect(page.locator('.caption')).toHaveText(`${name}<script>alert(2)</script>`);
  await expect(page.locator('img')).toHaveCount(0);
  await app.ends();
  expect((await app.export('Merit', 'SVG')).text).toContain('=&lt;img');
  expect((await app.export('Merit', 'pgfplots')).text).not.toContain('\\input');
});

for (const [state, sabotage] of Object.entries({
  forbidden: () =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('no', 'SecurityError');
      },
    }),
  full: () =>
    (Storage.prototype.setItem = () => {
      throw new DOMException('no', 'QuotaExceededError');
    }),
})) {
  test(`the editor works where storage is ${state}`, async ({ app, page }) => {
    await page.addInitScript(sabotage);
    await edit(app, '', 'Type');
    await app.field('Problem text').fill(EXAMPLE);
    await expect(app.verdict).toContainText('2.174165');
    await expect(page.getByText('will not store the draft')).toBeVisible();
  });
}

test('what version 1 stored in the browser opens whole', async ({ app, page }) => {
  await page.addInitScript(
    (stored) =>
      Object.entries(stored).forEach(([key, value]) => localStorage.setItem(key, JSON.stringify(value))),
    JSON.parse(readFileSync('fixtures/v1/storage.json', 'utf8')),
  );
  await app.open();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await app.button('Edit').click();
  await expect(app.field('C, row 1, column 2')).toHaveValue('1/2');
  await app.button('Restore the draft').click();
  await expect(app.field('Problem text').locator('.cm-line')).toHaveText([
    'maximize x',
    'subject to [1 x; x',
  ]);
  await app.button(/^Problem:/).click();
  await app.button(/^typed/).click();
  await expect(app.verdict).toContainText('is 7.5');
});

test('the editor highlights, completes and underlines, and shows what the problem became', async ({
  app,
  page,
}) => {
  await edit(app, '', 'Type');
  const field = app.field('Problem text');
  await field.fill('A = [2 1; 1 0]\nminimize ');
  await page.keyboard.type('lambda_ma');
  await expect(page.getByRole('option', { name: /lambda_max/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await page.keyboard.type('A + diag(x))\nsum(x) = 0');
  await expect(app.verdict).toContainText('is 2.');
  await expect(field.locator('.tok-keyword')).toHaveText('minimize');
  await expect(page.getByRole('group', { name: 'Values of the variables' })).toHaveText(/x\s≈\s\(−1, 1\)/);
  await page.getByRole('region', { name: 'Editor' }).locator('summary', { hasText: 'Standard form' }).click();
  await expect(page.getByRole('group', { name: 'Standard form' })).toContainText(
    'the dual, with 2 variables',
  );

  await field.focus();
  await page.keyboard.type(', cost(x) <= 1');
  await expect(field.locator('.cm-lintRange-error')).toHaveText('cost');
  await expect(field).toHaveAttribute('aria-invalid', 'true');
  await page.getByLabel('Worked examples').selectOption('A sum of squares');
  await expect(app.verdict).toContainText('is −3.');
  await expect(page.getByRole('group', { name: 'Values of the variables' })).toHaveText(
    /p − γ\s≈\s\(x2 −\s2\)2/,
  );
  await field.press('Control+z');
  await expect(field).toContainText('cost(x)');

  await field.press('Control+a');
  await app.paste(field, readFileSync('fixtures/course/latex.txt', 'utf8'));
  await expect(app.verdict).toContainText('−0.977997');
});

test('a matrix problem keeps its names through a link, and a generated max-cut is a maximisation', async ({
  app,
  page,
}) => {
  await app.open();
  await app.upload('fixtures/course/entries.txt');
  await expect(app.verdict).toContainText('−0.414213');
  await expect.poll(() => app.key('data')).toBeTruthy();
  await page.reload();
  await expect(page.getByRole('group', { name: 'Values of the variables' }).locator('mtd')).toHaveText([
    '0.1464',
    '−0.3536',
    '−0.3536',
    '0.8536',
  ]);
  await expect(app.figure('Feasible set').getByText('X12', { exact: true })).toBeVisible();

  await edit(app, 'view=table', 'Generate');
  await page.getByLabel('Edge list').fill('1-2, 2-3, 3-4, 4-1');
  await app.button('Max-cut').click();
  await expect(app.verdict).toContainText('is 4.');
  await app.tab('Type').click();
  await expect(app.field('Problem text')).toContainText('maximize');
  await app.button('Done').click();
  await expect(page.getByRole('region', { name: 'Problem statement' })).toContainText('max');
});
