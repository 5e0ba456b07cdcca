import { readFileSync, writeFileSync } from 'node:fs';
import { App, expect, PHONE, test } from './app';
import { PLACES, Visit } from './legibility/places';
import { textFaults } from './legibility/textFaults';
import { host } from './staticHost';

// e2e/sweep/ does the same for every problem and lesson, at every place.
for (const where of ['on a desk', 'in a narrow hall', 'on a phone', 'in a course page']) {
  test(`every view is legible ${where}`, async ({ app }) => {
    const visit = new Visit(app, PLACES[where]);
    await visit.open('tau=0.1&k=2');
    await visit.checkViews('oval');
  });
}

for (const where of ['in a narrow hall', 'on a phone']) {
  test(`the plot that a lesson watches is in sight with its text ${where}`, async ({ app }) => {
    const { steps } = JSON.parse(readFileSync('src/lessons/data/merit-and-distance.json', 'utf8'));
    const visit = new Visit(app, PLACES[where]);
    await visit.open('lesson=merit-and-distance&lesson-step=4');
    await visit.checkLessonStep(steps[3], 'the last step');
  });
}

test('the check of legibility finds each kind of fault', async ({ page }) => {
  await page.setContent(`<!doctype html><p style="font-size: 9px">tiny</p><p>under</p><p style="margin-top: -32px">over</p>
    <p style="width: 30px; overflow: auto">1.2345678</p><figure style="width: 9px">wide</figure>
    <input class="number" style="width: 30px" value="0.99999999"><div style="height: 200vh"></div>`);
  expect(await page.evaluate(textFaults, { smallest: 12, mayScroll: false })).toEqual(
    expect.arrayContaining([
      '“tiny” is only 9.0px',
      '“under” overlaps “over”',
      '“1.2345678” is cut off',
      '“wide” spills out of its place',
      '“0.99999999” does not fit its field',
      expect.stringContaining('the page scrolls by'),
    ]),
  );
});

test('the first screen says what this is, and leads to the first lesson', async ({ app, page }) => {
  await app.open();
  await expect(page.getByText(/interior-point method.*semidefinite program/)).toBeInViewport();
  await page.getByRole('link', { name: 'Take the first lesson' }).click();
  await expect(page.getByRole('region', { name: 'Lesson' })).toContainText('Step 1 of');
  await expect(page.locator('[data-watched]')).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { ...PHONE, height: 664 }, hasTouch: true });

  async function swipe(app, locator, dx, dy) {
    const { x, y, height } = await locator.boundingBox();
    const devTools = await app.page.context().newCDPSession(app.page);
    const touch = (type, ...touchPoints) => devTools.send('Input.dispatchTouchEvent', { type, touchPoints });
    const at = (share) => ({ x: x + 80 + share * dx, y: y + 0.7 * height + share * dy });
    await touch('touchStart', at(0));
    for (let i = 1; i <= 6; i++) await touch('touchMove', at(i / 6));
    await touch('touchEnd');
  }

  test('the picture, τ and the verdict share the first screen', async ({ app, page }) => {
    await app.open();
    for (const part of [page.locator('[data-boundary]'), app.slider('τ'), app.verdict])
      await expect(part).toBeInViewport({ ratio: 1 });
  });

  for (const view of ['path', 'map']) {
    test(`a swipe up over the ${view} scrolls the page, and changes nothing`, async ({ app, page }) => {
      await app.open(`view=${view}`);
      await swipe(app, page.locator('.main .canvas > svg'), 0, -120);
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
      expect(['zoom', 'tau', 'mu0'].map((key) => app.key(key))).toEqual([null, null, null]);
    });
  }

  test('a swipe sideways turns a solid, and a tap on the map runs its cell', async ({ app, page }) => {
    await app.open('problem=elliptope');
    await swipe(app, page.locator('.pannable'), 120, 0);
    await expect.poll(() => app.key('turn')).toBe('-22,20');
    await app.tab('Map').tap();
    await page.locator('.main rect.surface').tap({ position: { x: 30, y: 30 } });
    await expect.poll(() => app.key('tau')).toMatch(/^0\.0/);
  });
});

test('at 200% zoom every control of the desk is still there', async ({ app, page }) => {
  await app.open();
  await expect(app.button('Start')).toBeVisible();
  const controls = async () =>
    (await page.locator('.app').ariaSnapshot())
      .match(/(button|slider|combobox|tab|link|textbox) "[^"]*"/g)
      .toSorted();
  const onDesk = await controls();
  await page.setViewportSize(PLACES['at 200% zoom'].viewport);
  await expect(page.locator('[data-layout=split]')).toBeVisible();
  await expect.poll(controls).toEqual(onDesk);
  await app.button('Enlarge: Singular values').click();
  await expect(app.figure('Singular values')).toBeInViewport({ ratio: 0.95 });
});

test('in a sandboxed frame the page runs, or says what the frame lacks', async ({ app, page }) => {
  const frame = (sandbox) =>
    `<iframe sandbox="${sandbox}" src="${app.url}#v=1&problem=disc&embed=1" width="700" height="620"></iframe>`;
  writeFileSync(test.info().outputPath('index.html'), `<!doctype html>${frame('allow-scripts')}${frame('')}`);
  const course = await host(test.info().outputPath());
  await page.goto(course.url);
  const [scripted, bare] = [0, 1].map((i) => page.locator('iframe').nth(i).contentFrame());
  const embedded = new App(scripted);
  await expect(embedded.verdict).toContainText('0.381966');
  await expect(scripted.locator('[data-boundary]')).toBeVisible();
  await embedded.field('τ value').fill('0.25');
  await page.keyboard.press('Enter');
  await expect(embedded.verdict).toContainText('after 15 steps');
  await expect(bare.locator('noscript code')).toHaveText('allow-scripts');
  course.close();
});

test('a wide matrix in the result gives up decimals, and is not cut off', async ({ app, page }) => {
  await app.open('lesson=max-cut&lesson-step=7');
  const values = page.getByRole('group', { name: 'Values of the variables' });
  await expect(values.locator('mtd')).toHaveCount(36);
  await expect(values.locator('mtd').nth(2)).toHaveText(/^−0\.(256|26)$/);
  await expect(values.locator('mtd').last()).toBeInViewport({ ratio: 0.99 });
});
