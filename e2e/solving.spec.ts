import { readFileSync } from 'node:fs';
import { App, expect, LONG, PLOTS, solveJson, test } from './app';
import { host } from './staticHost';

test('opens on a finished run of oval that fits the screen and equals the reference', async ({
  app,
  page,
}) => {
  await app.open('', 'optimal');
  await expect(app.verdict).toHaveText('Optimal after 29 steps: the objective is 0.8976856.');
  for (const name of [...PLOTS, 'Feasible set'])
    await expect(app.figure(name).locator('.mark.run').first()).toBeInViewport();
  expect(
    await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight]),
  ).toEqual([1280, 720]);
  await expect(page.getByText(/certified τ.*340,000,000 steps; this run took 29/)).toBeVisible();

  await app.tab('Table').click();
  const { iterates } = JSON.parse(readFileSync('fixtures/runs/oval-tau0.5-mu5-centre.json', 'utf8'));
  await expect(page.getByRole('row')).toHaveCount(31);
  const cells = await page.getByRole('row').nth(4).getByRole('cell').allTextContents();
  const { mu, meritBefore, merit, distance, dualObjective } = iterates[3];
  [mu, meritBefore, merit, distance, dualObjective].forEach((value, i) =>
    expect(Number(cells[i].replace('−', '-')) / value).toBeCloseTo(1, 2),
  );
});

test('a drag of τ moves the three plots under still axes, and is one history entry', async ({
  app,
  page,
}) => {
  await page.addInitScript(() => {
    window.updates = 0;
    for (const name of ['pushState', 'replaceState']) {
      const original = history[name].bind(history);
      history[name] = (...args) => (window.updates++, original(...args));
    }
  });
  await app.open();
  const axes = () =>
    page.locator('.plots [data-axis]').evaluateAll((groups) => groups.map((group) => group.innerHTML));
  const [before, still, entries] = [
    await app.curves(),
    await axes(),
    await page.evaluate(() => history.length),
  ];
  const startedAt = Date.now();
  await app.drag(app.slider('τ'), -45, 0, async () => {
    await app.ends();
    for (const name of PLOTS)
      await expect(app.figure(name).getByRole('img')).toHaveAccessibleName(
        new RegExp(`τ = ${await app.field('τ value').inputValue()}, μ₀ = 5$`),
      );
    expect(await axes()).toEqual(still);
  });
  await expect.poll(() => app.key('tau')).toBe(await app.field('τ value').inputValue());
  expect(await page.evaluate(() => [history.length, window.updates])).toEqual([
    entries + 1,
    expect.any(Number),
  ]);
  expect(await page.evaluate(() => window.updates)).toBeLessThanOrEqual(4 + (Date.now() - startedAt) / 400);
  await expect(app.verdict).toContainText(`after ${solveJson(page.url()).steps} steps`);

  await page.goBack();
  await expect(app.verdict).toContainText('after 29 steps');
  await expect.poll(() => app.curves()).toEqual(before);
});

test('typed values are exact, and a bad one is explained and changes nothing', async ({ app, page }) => {
  await app.open();
  await app.type('τ', '1/100');
  await app.type('μ₀', '1e1');
  await app.ends('outside-cone');
  await expect(app.figure('Merit').locator('[data-series="not halved"] path')).toBeVisible();
  await expect(app.figure('Distance to the central path').getByText('not guaranteed')).toBeVisible();
  await app.type('τ', '1,5');
  await expect(app.alert).toContainText('must be a number from');
  expect(app.key('tau')).toBe('0.01');
  await app.type('τ', '0,5');
  await page.getByLabel('Rule').selectOption('adaptive');
  await page.getByLabel('Start', { exact: true }).first().selectOption('offset');
  await expect(page.getByText('Beyond the radius (3.17)')).toBeVisible();
  await app.ends();
});

test('every slider goes to both ends without a hang or a NaN', LONG, async ({ app, page }) => {
  await app.open();
  for (const [name, key] of [
    ['ε', 'End'],
    ['μ₀', 'Home'],
    ['ε', 'Home'],
    ['μ₀', 'End'],
    ['τ', 'Home'],
    ['τ', 'End'],
  ]) {
    await app.slider(name).press(key);
    await app.ends(/^(?!running)/);
    expect(await page.locator('main').innerHTML()).not.toMatch(/NaN|Infinity/);
  }
  await app.ends('iteration-limit');
});

test(
  'the certified run of disc finishes, with a thinned trace, and halves throughout',
  LONG,
  async ({ app, page }) => {
    await app.open('problem=disc&mu0=1');
    await app.button('Use the certified step').click();
    await app.tab('Table').click();
    await expect(app.verdict).toContainText(/Optimal after 1[78]\d,\d{3} steps/);
    await expect(app.figure('Merit')).toContainText(/Every step.*halved/);
    await expect(app.figure('Iterates')).toContainText(/Thinned to \d{3} rows/);
    expect(await page.getByRole('row').count()).toBeLessThan(130);
  },
);

test('a run of 340 million steps shows progress, gives way to a newer one, and can be stopped', async ({
  app,
  page,
}) => {
  await app.open('rule=certified', 'running');
  await expect(page.getByText(/Step [\d,]+ of about 33\d,\d{3},\d{3}/)).toBeVisible();
  await page.getByLabel('Rule').selectOption('fixed');
  await expect(app.verdict).toContainText('after 29 steps');

  await page.getByLabel('Rule').selectOption('certified');
  await app.button('Stop').click();
  await app.ends('stopped');
});

test('the solver’s worker starts before the page’s script has come, and is the one that solves', async ({
  app,
  page,
}) => {
  const started = page.waitForEvent('worker');
  await page.route('**/assets/index-*.js', (route) => started.then(() => route.continue()));
  await app.open();
  expect(page.workers().filter((worker) => worker.url().includes('solver'))).toEqual([await started]);
});

test('a crashed worker is reported and replaced', async ({ app, page }) => {
  await app.open('rule=certified', 'running');
  await expect(page.getByRole('progressbar')).toBeVisible();
  const worker = page.workers().find((candidate) => candidate.url().includes('solver'));
  await worker.evaluate(
    () =>
      void setTimeout(() => {
        throw new Error('on purpose');
      }),
  );
  await expect(app.alert).toContainText('crashed');
  await page.getByLabel('Rule').selectOption('fixed');
  await app.ends();
});

test('where the host forbids WebAssembly, the answer is the same', async ({ page }) => {
  const site = await host('dist/page', "script-src 'self' 'unsafe-inline'");
  const app = new App(page, site.url);
  await app.open('problem=random-10', 'optimal');
  const worker = page.workers().find((candidate) => candidate.url().includes('solver'));
  const compiles = () => WebAssembly.compile(Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0));
  await expect(worker.evaluate(compiles)).rejects.toThrow(/Content Security Policy/i);
  await expect(app.verdict).toContainText(solveJson(page.url()).objective.toPrecision(8));
  site.close();
});

test('one iterate is selected everywhere, by keys, player and pointer', async ({ app, page }) => {
  await app.open();
  const selected = () =>
    page
      .locator('.plots [data-selected]')
      .evaluateAll((cursors) => cursors.map((cursor) => cursor.dataset.selected).join());
  for (const key of ['Home', 'ArrowRight', 'PageDown', 'PageDown', 'PageUp']) await page.keyboard.press(key);
  await expect.poll(selected).toBe('2,2,2');
  await expect.poll(() => app.key('k')).toBe('2');
  await app.slider('Iteration').fill('7');
  await expect(app.figure('Feasible set').getByText('k = 7')).toBeVisible();
  await app.figure('Merit').locator('.surface').hover();
  await expect.poll(selected).toMatch(/^(1[45]),\1,\1$/);
  await page.mouse.move(5, 5);
  await app.slider('Iteration').fill('26');
  await page.keyboard.press('Space');
  await expect(app.button('Pause')).toBeVisible();
  await expect.poll(selected).toBe('29,29,29');
  await expect(app.button('Play')).toBeVisible();
});

test('a shared link shows someone else the same picture of an own problem', async ({
  app,
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await app.open();
  await app.upload('fixtures/files/utf16.dat-s');
  await expect(app.verdict).toContainText('−3.724744');
  await app.type('τ', '0.3');
  await app.slider('Iteration').fill('2');
  await app.ends();
  await app.button('Share').click();
  await expect(app.button('Link copied')).toBeVisible();
  const other = new App(await browser.newPage({ viewport: page.viewportSize() }));
  await other.page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await other.ends();
  await expect.poll(() => other.curves()).toEqual(await app.curves());
  await expect(other.slider('Iteration')).toHaveValue('2');
  await other.page.close();
});

test('a damaged or newer link says so and stays in the address bar', async ({ app, page }) => {
  for (const [hash, message] of [
    ['#v=1&data=eJxLTE', 'damaged'],
    ['#v=7&problem=disc', 'newer'],
  ]) {
    await page.goto(app.url + hash);
    await expect(app.alert).toContainText(message);
    await app.ends();
    expect(page.url()).toBe(app.url + hash);
  }
  await app.open('problem=disc');
  await expect(app.alert).toHaveCount(0);
});
