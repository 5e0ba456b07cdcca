import { expect, test } from './app';

// The channel's timing is tested on fake timers, beside its source. Here a real worker is stuck for good.

test.beforeEach(async ({ app, page }) => {
  await app.open('rule=certified', 'running');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByText(/Step [\d,]+ of/)).toBeVisible();
  const worker = page.workers().find((candidate) => candidate.url().includes('solver'));
  const stuck = page.waitForEvent('console', (message) => message.text() === 'stuck');
  await worker.evaluate(() => {
    setTimeout(() => {
      console.log('stuck');
      for (;;);
    });
  });
  await stuck;
});

test('a worker that is stuck in one step is replaced by the next request', async ({ app, page }) => {
  await page.getByLabel('Rule').selectOption('fixed');
  await expect(app.verdict).toContainText('after 29 steps');
});

test('Stop ends a run whose worker is stuck', async ({ app }) => {
  await app.button('Stop').click();
  await app.ends('stopped');
});
