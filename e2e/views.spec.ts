import { expect, PHONE, solveJson, test } from './app';

test('dragging the objective sweeps the path to a new corner, and a reload keeps it', async ({
  app,
  page,
}) => {
  await app.open('problem=polygon');
  const path = () => page.locator('[data-central-path]').getAttribute('d');
  const before = await path();
  await app.drag(app.button('Objective'), -40, 60, () => expect.poll(path).not.toBe(before));
  await app.addressCatchesUp();
  expect(app.key('b')).toMatch(/^-[\d.]+,-[\d.]+$/);
  await page.reload();
  await app.ends();
  const [b1, b2] = app.key('b').split(',').map(Number);
  expect(Number(/is (\S+)\.$/.exec(await app.verdict.textContent())[1])).toBeCloseTo(-b1 - b2, 6);
  await app.button('Objective').press('ArrowRight');
  await expect.poll(() => app.key('b')).not.toBe(`${b1},${b2}`);
  await app.button('Put it back').click();
  await expect(app.verdict).toContainText('4.25');
});

test('the start can be dragged outside the set, moved by keys, and survives a reload', async ({
  app,
  page,
}) => {
  await app.open();
  await expect(app.button('Start')).toBeVisible();
  const [x, y] = await app.middleOf(app.button('Start'));
  await app.drag(app.button('Start'), -160, 150, async () => {
    await expect
      .poll(async () =>
        Math.hypot(
          ...(await app.middleOf(app.button('Start'))).map((value, i) => value - [x - 160, y + 150][i]),
        ),
      )
      .toBeLessThan(2);
  });
  await app.addressCatchesUp();
  await page.reload();
  await expect(app.figure('Feasible set').locator('[data-marks=outside]').first()).toBeAttached();
  expect(solveJson(page.url()).iterates[0].lambdaMinZ).toBeLessThan(0);
  const y0 = app.key('y0');
  await app.button('Start').press('ArrowUp');
  await expect.poll(() => Number(app.key('y0').split(',')[1])).toBeGreaterThan(Number(y0.split(',')[1]));
});

test('on the primal side a finger drags the objective', async ({ app, page, context }) => {
  await page.setViewportSize(PHONE);
  await app.open('problem=disc');
  await expect(app.button('Objective')).toBeVisible();
  const [x, y] = await app.middleOf(app.button('Objective'));
  const devTools = await context.newCDPSession(page);
  for (const [type, dx] of [
    ['touchStart', 0],
    ['touchMove', -20],
    ['touchMove', -40],
  ])
    await devTools.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: x + dx, y }] });
  await devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(() => app.key('c')).toBeTruthy();
  await expect(app.verdict).not.toContainText('0.381966');
});

test('pan, zoom, fit and follow move the picture, and follow keeps late steps apart', async ({
  app,
  page,
}) => {
  await app.open();
  const edge = () => page.locator('[data-boundary]').getAttribute('d');
  const picture = page.locator('.pannable');
  await expect(page.locator('[data-branches]')).toHaveAttribute('d', /M/);
  const fitted = await edge();
  await picture.hover({ position: { x: 400, y: 400 } });
  await page.mouse.wheel(0, -300);
  await expect.poll(() => app.key('zoom')).toBeTruthy();
  await picture.press('ArrowLeft');
  await expect.poll(edge).not.toBe(fitted);
  await app.button('Fit').click();
  await expect.poll(edge).toBe(fitted);

  await app.button('Follow').click();
  await app.slider('Iteration').fill('25');
  const apart = async () => {
    const [[x, y], [u, v]] = await Promise.all(
      ['selected', 'optimum'].map((name) => app.middleOf(page.locator(`[data-marks=${name}]`))),
    );
    return Math.hypot(x - u, y - v);
  };
  await expect(page.getByText(/lim/).first()).toBeVisible();
  await expect.poll(apart).toBeGreaterThan(60);
});

test('the elliptope is a solid that turns', async ({ app, page }) => {
  await app.open('problem=elliptope');
  const pixels = () => page.locator('canvas').evaluate((canvas) => canvas.toDataURL());
  await expect.poll(async () => (await pixels()).length).toBeGreaterThan(50_000);
  const before = await pixels();
  await page.mouse.move(800, 200);
  await page.mouse.down();
  await page.mouse.move(700, 230, { steps: 4 });
  await page.mouse.up();
  await expect.poll(() => app.key('turn')).toBe('77,33.5');
  await expect.poll(pixels).not.toBe(before);
});

test('without WebGL the elliptope is a shadow, and says why', async ({ app, page }) => {
  await page.addInitScript(() => (HTMLCanvasElement.prototype.getContext = () => null));
  await app.open('problem=elliptope');
  await expect(app.figure('Feasible set')).toContainText(/no WebGL.*shadow/);
  await expect(page.locator('[data-boundary]')).toBeVisible();
});

test('a click on the map runs the very cell that it showed, and the marker drags both sliders', async ({
  app,
  page,
}) => {
  await app.open('view=map');
  const map = app.figure('τ–μ₀ map');
  await expect(map).toContainText('Click one to see it');
  for (const name of ['stayed in the cone', 'left it and came back', 'wrong root', 'certified'])
    await expect(map.locator('.haloed', { hasText: name })).toBeVisible();
  const seen = new Set();
  for (const position of [
    { x: 12, y: 100 },
    { x: 30, y: 20 },
    { x: 40, y: 260 },
    { x: 250, y: 300 },
  ]) {
    await map.locator('rect.surface').hover({ position });
    await expect(map.locator('.reading')).toContainText('steps');
    const [, tau, outcome, steps] = /τ\s=\s([\d.]+),.*: (.*), (\d+) steps/.exec(
      await map.locator('.reading').textContent(),
    );
    await page.mouse.down();
    await page.mouse.up();
    await expect(app.field('τ value')).toHaveValue(tau);
    await expect(app.verdict).toContainText(
      `${outcome === 'wrong root' ? 'Wrong root' : 'Optimal'} after ${steps} steps`,
    );
    seen.add(outcome);
  }
  expect(seen.size).toBe(3);
  const before = [app.key('tau'), app.key('mu0')].map(Number);
  await app.drag(app.button('Current choice'), -60, -120);
  const [tau, mu0] = [await app.field('τ value').inputValue(), await app.field('μ₀ value').inputValue()];
  expect([Number(tau) < before[0], Number(mu0) > before[1]]).toEqual([true, true]);
  await expect.poll(() => [app.key('tau'), app.key('mu0')]).toEqual([tau, mu0]);
  await page.reload();
  await expect(app.field('μ₀ value')).toHaveValue(mu0);
  await expect(app.button('Current choice')).toBeVisible();
});

test('the Step view tells holds from fails from hypothesis not met', async ({ app, page }) => {
  await app.open('view=step&k=1');
  const row = (source) => page.getByRole('row').filter({ hasText: source });
  await expect(row('(2.9)')).toContainText('fails');
  await expect(row('(2.22)')).toContainText('hypothesis not met');
  await app.slider('Iteration').fill('25');
  await expect(row('(2.22)')).toContainText('holds');
  await expect(app.figure('One step')).toContainText('allow 37 steps; this run took 29');
});

test('the Eigenvalues view shows the ranks and which assumption fails', async ({ app, page }) => {
  await app.open('problem=not-unique&view=eigenvalues');
  await expect(app.figure('Eigenvalues')).toContainText('rank 2');
  await expect(page.getByRole('row', { name: /One optimum/ })).toContainText('fails');
  await expect(app.figure('Eigenvalues').getByText('0.50', { exact: true })).toHaveCount(2);
});

test('a wrong root is not captioned as the optimum', async ({ app, page }) => {
  await app.open('tau=0.02&view=eigenvalues', 'outside-cone');
  await expect(page.getByRole('row', { name: /One optimum/ })).toBeVisible();
  await expect(app.figure('Eigenvalues').locator('.reading')).toHaveText(/^A wrong root, not the optimum/);
});
