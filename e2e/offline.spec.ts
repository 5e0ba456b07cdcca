import { cpSync, readFileSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { App, expect, LONG, test as base } from './app';
import { publish } from './release';
import { host } from './staticHost';

/** A host of the test's own, whose release can change, and a first visit to it. */
const test = base.extend({
  serviceWorkers: 'allow',
  async course({ page }, provide) {
    const folder = base.info().outputPath('site');
    publish(folder, 'first');
    const site = await host(folder);
    const app = new App(page, site.url);
    await app.open('tau=0.25');
    await page.waitForFunction(() => navigator.serviceWorker.controller !== null);
    await provide({ ...site, app, folder });
    site.close();
  },
});

const expectRelease = (page, name) => expect(page.locator('html')).toHaveAttribute('data-release', name);

/** Uses the parts that load on demand. */
async function visitEverything(app) {
  await app.button(/^Problem:/).click();
  await app.button(/^Elliptope/).click();
  await expect(app.verdict).toContainText('−5.083333');
  await expect(app.page.locator('canvas')).toBeVisible();
  await app.tab('Step').click();
  await expect(app.figure('One step').locator('math').first()).toBeVisible();
  await app.button('Edit').click();
  await app.field('Problem text').fill('max x\nx <= 4');
  await expect(app.verdict).toContainText(/is 4\b/);
  expect((await app.export('Merit', 'PDF')).text).toContain('STIXTwoText');
  expect((await app.export('Iterate by iterate', 'GIF')).text).toMatch(/^GIF89a/);
}

test('the single file runs from disk, workers included', async ({ page, context }) => {
  const path = test.info().outputPath('stick.html');
  cpSync('dist/page/centralpath.html', path);
  await context.setOffline(true);
  const app = new App(page, pathToFileURL(path).href);
  await app.open();
  expect(page.workers().length).toBeGreaterThan(0);
  await visitEverything(app);
  await page.reload();
  await expect(app.verdict).toContainText(/is 4\b/);
});

test('after one visit the page opens with its host gone, and hands out the single file', async ({
  page,
  course,
}) => {
  course.close();
  await page.reload();
  await course.app.ends();
  await course.app.button('Export').click();
  const saving = page.waitForEvent('download');
  await page.getByRole('link', { name: 'the whole page as one file' }).click();
  expect(readFileSync(await (await saving).path()).equals(readFileSync('dist/page/centralpath.html'))).toBe(
    true,
  );
});

test(
  'a tab in use outlives two releases, offline too, and its Reload brings the newest',
  LONG,
  async ({ page, context, course }) => {
    await page.keyboard.press('Home');
    for (const name of ['second', 'third']) {
      publish(course.folder, name);
      const untouched = await context.newPage();
      await untouched.goto(course.url);
      await expectRelease(untouched, name);
      await untouched.close();
    }
    course.close();
    await visitEverything(course.app);
    await expectRelease(page, 'first');

    await course.app.button('Reload').click();
    await expectRelease(page, 'third');
    await expect(course.app.verdict).toContainText(/is 4\b/);
  },
);

test(
  'old releases are dropped once no tab is open, and other caches are not',
  LONG,
  async ({ page, course }) => {
    const cacheNames = () => page.evaluate(() => caches.keys());
    await page.evaluate(() => caches.open('centralpath-first-https://example.org/another/copy/'));
    publish(course.folder, 'second');
    // A host may leave this out.
    rmSync(`${course.folder}/centralpath.html`);
    await page.reload();
    await expectRelease(page, 'second');
    await expect(course.app.field('τ value')).toHaveValue('0.25');
    expect(await cacheNames()).toHaveLength(3);

    await page.goto('about:blank');
    await course.app.open();
    expect(await cacheNames()).toEqual([
      expect.stringContaining('another'),
      expect.stringContaining('second'),
    ]);
  },
);
