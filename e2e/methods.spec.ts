import { expect, test } from './app';

const BARRIER = 'direction=barrier&rule=recentre&tau=0.1&eps=1e-3';

test('choosing the barrier brings its rule, its figures, and none of the paper’s', async ({ app, page }) => {
  await app.open('k=1');
  await expect(page.getByLabel('Plots')).toHaveCount(0);
  await page.getByText('Compare directions and runs').click();
  await page.getByLabel('Direction').selectOption('barrier');
  await expect(page.getByLabel('Rule')).toHaveValue('recentre');
  await expect(app.figure('Newton decrement')).toContainText('Newton steps centred it');
  await app.ends();
  const picture = app.figure('Feasible set');
  for (const mark of ['[data-dikin]', '[data-move]', '[data-marks=inner]'])
    await expect(picture.locator(mark).first()).toBeVisible();
  await expect(page.locator('main')).not.toContainText(/halv|radius|The certified|upper bound/);
  await app.tab('Table').click();
  await expect(page.getByRole('columnheader', { name: 'decrement' })).toBeVisible();
  await app.tab('Step').click();
  await expect(app.figure('One step')).toContainText('so it is left out');
});

test('the predictor-corrector has two arrows and no τ', async ({ app, page }) => {
  await app.open('problem=polygon&rule=mehrotra&mu0=0.5&k=0&follow=1');
  for (const name of ['predictor', 'corrector'])
    await expect(page.locator(`[data-move=${name}] .arrowhead`)).toBeVisible();
  await expect(app.figure('Feasible set')).toContainText('Arrows show this iterate’s step.');
  await app.button('Last iterate').click();
  await expect(app.figure('Feasible set')).toContainText('Select an iterate to see its step.');
  await expect(app.slider('τ')).toHaveCount(0);
  await expect(page.getByRole('note', { name: 'τ' })).toContainText('no τ');
});

test('the gap and the neighbourhoods are reached from the paper’s method, and exported', async ({
  app,
  page,
}) => {
  await app.open('k=2');
  await page.getByText('Compare directions and runs').click();
  await page.getByLabel('Plots').selectOption('gap');
  await page.getByLabel('Narrow neighbourhood').check();
  await expect(page.locator('[data-narrow]')).toBeVisible();
  await expect(app.figure('Neighbourhoods')).toContainText('always in the narrow one');
  expect((await app.export('Duality gap', 'pgfplots')).text).toMatch(/begin\{axis\}[^]*\(0,1\.94\d*e\+1\)/);
  expect((await app.export('Neighbourhoods', 'SVG')).text).toContain('wide limit');
  expect((await app.export('Feasible set', 'SVG')).text).toContain('narrow neighbourhood');
});

test('a frame shows the plots that it lists, or else those of its method', async ({ app, page }) => {
  await app.open('embed=1&show=gap,verdict');
  await expect(page.getByRole('figure')).toHaveAccessibleName('Duality gap');
  await app.open(`embed=1&${BARRIER}`);
  await expect(app.figure('Newton decrement')).toBeVisible();
});
