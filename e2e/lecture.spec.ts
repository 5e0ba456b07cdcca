import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import axe from 'axe-core';
import jsQR from 'jsqr';
import { App, expect, LONG, test, VIEWS } from './app';
import { host } from './staticHost';

for (const file of readdirSync('src/lessons/data')) {
  const { title, id, steps } = JSON.parse(readFileSync(`src/lessons/data/${file}`, 'utf8'));
  test(`the lesson “${title}” can be walked, and each step has a link`, LONG, async ({ app, page }) => {
    await app.open();
    const lesson = page.getByRole('region', { name: 'Lesson' });
    await expect(lesson).toHaveCount(0);
    await app.button('Lessons').click();
    await page.getByRole('button', { name: title }).click();
    for (const [i, step] of steps.entries()) {
      await expect(lesson).toContainText(`Step ${i + 1} of`);
      await expect
        .poll(() => [app.key('lesson'), app.key('lesson-step') ?? '1', app.key('problem')])
        .toEqual([id, String(i + 1), new URLSearchParams(step.link).get('problem')]);
      await app.ends(/^(?!running)/);
      await expect(lesson).not.toContainText(/…|\{\{|\$|You have changed/);
      await expect(page.locator('[data-watched]')).toHaveAttribute('data-figure', step.watch);
      if (step.task) await expect(lesson).toContainText('Try it.');
      await page.keyboard.press('PageDown');
    }
    const text = await lesson.textContent();
    await page.goto('about:blank');
    await app.open(`lesson=${id}&lesson-step=${steps.length}`);
    await expect(lesson).toHaveText(text);
  });
}

test('pinned directions overlay the run, say why they end, and travel in the link', async ({ app, page }) => {
  await app.open('tau=0.1');
  await page.getByText('Compare directions and runs').click();
  await app.button('All four directions').click();
  await app.button('Pin this run').click();
  await expect(app.button('Pin this run')).toBeDisabled();
  await expect.poll(() => app.key('pin')).toBe('tau:0.1');
  await page.reload();
  const pins = page.getByRole('region', { name: 'Pinned runs' });
  await expect(pins.getByRole('row', { name: /AHO/ })).toContainText(/9.*yes.*optimal/);
  await expect(pins).toContainText('HKM and Nesterov-Todd ended on leaving the cone');
  await expect(page.locator('[data-track]')).toHaveCount(5);
  await expect(app.figure('Merit').locator('[data-series^=pin]')).toHaveCount(4);
  await app.button('Unpin (a)').click();
  await expect(pins.getByRole('row')).toHaveCount(5);
});

test('all four directions follow τ while it is dragged, and through a link', async ({ app, page }) => {
  await app.open('compare=gn,aho,hkm,nt');
  const steps = (name) => page.getByRole('row', { name }).getByRole('cell').first();
  await expect(steps(/AHO/)).toHaveText('29');
  // The statement comes last, and moves the sliders down.
  await expect(page.locator('.statement math').first()).toBeVisible();
  const agrees = async () => {
    await expect(steps(/AHO/)).not.toHaveText('29');
    await expect
      .poll(async () => (await steps(/AHO/).textContent()) === (await steps(/Gauss-Newton/).textContent()))
      .toBe(true);
  };
  await app.drag(app.slider('τ'), 30, 0, agrees);
  const tau = await app.field('τ value').inputValue();
  await expect.poll(() => app.key('tau')).toBe(tau);
  await page.reload();
  await agrees();
});

test('μ₀ follows the data of a new problem, until it is chosen', async ({ app, page }) => {
  const program = (size) => `max 3x + 2y\nx + y <= ${size}\nx + 3y <= ${2 * size}\nx >= 0\ny >= 0`;
  await app.open();
  await app.button('Edit').click();
  await app.field('Problem text').fill(program(40000));
  await expect.poll(() => Number(app.key('mu0'))).toBeGreaterThan(1000);
  await app.button('Edit').click();
  expect(Number(await app.slider('μ₀').inputValue())).toBeLessThan(0.7);
  await app.type('μ₀', '5');
  await app.button('Edit').click();
  await app.field('Problem text').fill(program(500));
  await expect(app.verdict).toContainText('1500');
  await app.button('Edit').click();
  await expect(app.field('μ₀ value')).toHaveValue('5');
  await app.paste(page.locator('body'), program(700));
  await expect.poll(() => Number(app.key('mu0'))).toBeGreaterThan(100);
});

test('presenter mode enlarges type and figures, and a clicker steps', async ({ app, page }) => {
  await app.open();
  const fontSize = () => page.evaluate(() => parseFloat(getComputedStyle(document.body).fontSize));
  const before = await fontSize();
  await app.slider('τ').focus();
  await page.keyboard.press('p');
  expect(await fontSize()).toBeGreaterThan(1.2 * before);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  for (const key of ['PageUp', 'PageUp', 'f', 'f']) await page.keyboard.press(key);
  await expect(app.slider('Iteration')).toHaveValue('27');
  await expect(page.getByRole('figure')).toHaveCount(1);
  expect((await app.figure('Merit').boundingBox()).width).toBeGreaterThan(900);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Page Down');
});

test('the QR code reads as the link', async ({ app, page }) => {
  await app.open('problem=elliptope&tau=0.25&title=Week+9');
  await app.button('Share').click();
  await app.button(/^QR code/).click();
  expect((await page.locator('.qr svg').boundingBox()).height).toBeGreaterThan(700);
  const pixels = await page.evaluate(
    async (base64) => {
      const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
      const context = new OffscreenCanvas(480, 270).getContext('2d');
      context.drawImage(bitmap, 0, 0, 480, 270);
      return [...context.getImageData(0, 0, 480, 270).data];
    },
    (await page.screenshot()).toString('base64'),
  );
  expect(jsQR(Uint8ClampedArray.from(pixels), 480, 270).data).toBe(page.url());
});

test('the snippet embeds just the chosen parts in another page', async ({ app, page }) => {
  await app.open('problem=disc');
  await app.button('Share').click();
  await page.getByText('Embed it').click();
  for (const name of ['Singular values', 'μ₀ slider']) await page.getByRole('checkbox', { name }).uncheck();
  writeFileSync(
    test.info().outputPath('index.html'),
    `<!doctype html><h1>Course</h1>${await app.field('Snippet').inputValue()}`,
  );
  const course = await host(test.info().outputPath());
  await page.goto(course.url);
  const embedded = new App(page.frameLocator('iframe'));
  await embedded.ends();
  await expect(embedded.page.getByRole('figure')).toHaveCount(3);
  await expect(embedded.page.getByRole('slider')).toHaveCount(2);
  await expect(embedded.button('Share')).toHaveCount(0);
  await embedded.field('τ value').fill('0.25');
  await page.keyboard.press('Enter');
  await expect(embedded.verdict).toContainText('after 15 steps');
  course.close();
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds nothing serious in any view or dialog, ${colorScheme}`, LONG, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    const audit = async (where, ready) => {
      await expect(page.locator(ready).first()).toBeAttached();
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(() => window.axe.run());
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect
        .soft(
          serious.map(({ id, nodes }) => `${id}: ${nodes[0].target} ${nodes[0].failureSummary}`),
          where,
        )
        .toEqual([]);
    };
    for (const view of Object.keys(VIEWS)) {
      await app.open(`view=${view}&tau=0.02&rule=adaptive&k=3&pin=direction:nt`);
      await audit(view, `[data-figure=${view}] :is(.canvas svg, table)`);
    }
    for (const [name, ready] of [
      [/^Problem:/, '.card'],
      ['Share', '.qr'],
      ['Export', '.export-row'],
      ['Lessons', '.card'],
      ['Explain: Merit', '.explanation math'],
    ]) {
      await app.button(name).click();
      await audit(String(name), ready);
      await page.keyboard.press('Escape');
    }
    await app.open('lesson=theorem&lesson-step=3');
    await audit('a lesson', '.lesson math');
    await app.button('Edit').click();
    for (const name of ['Type', 'Matrices', 'Generate']) {
      await app.tab(name).click();
      await audit(name, '.editor-body > *');
    }
  });
}

test('Tab reaches every control, and a dialog gives the focus back', async ({ app, page }) => {
  await app.open();
  await expect(app.button('Start')).toBeVisible();
  const reached = new Set();
  for (let i = 0; i < 55; i++) {
    await page.keyboard.press('Tab');
    reached.add(
      await page.evaluate(
        () =>
          document.activeElement.getAttribute('aria-label') ??
          document.activeElement.textContent.slice(0, 20),
      ),
    );
  }
  expect([...reached]).toEqual(
    expect.arrayContaining([
      'τ',
      'μ₀',
      'ε',
      'Iteration',
      'Objective',
      'Start',
      'Follow',
      'Share',
      'Play',
      'Explain: Merit',
    ]),
  );
  await app.button('Lessons').press('Enter');
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(app.button('Lessons')).toBeFocused();
  await app.slider('τ').press('ArrowRight');
  await expect(app.field('τ value')).toHaveValue('0.51');
  await app.tab('Path').press('ArrowRight');
  await expect(app.figure('One step')).toBeVisible();
});

test('with reduced motion, follow mode jumps instead of gliding', async ({ app, page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.clock.install();
  await app.open('follow=1&k=10');
  await expect(page.locator('[data-marks=selected]')).toBeVisible();
  const places = await page.evaluateHandle(() => {
    const seen = new Set();
    const mark = document.querySelector('[data-marks=selected]');
    new MutationObserver(() => seen.add(mark.getAttribute('d'))).observe(mark, { attributes: true });
    return seen;
  });
  await page.keyboard.press('ArrowRight');
  await page.clock.runFor(600);
  await expect(page.getByText('k = 11 of')).toBeVisible();
  expect(await places.evaluate((seen) => seen.size)).toBe(1);
});
