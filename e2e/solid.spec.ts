import { expect, test } from './app';

test.beforeEach(async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    window.contexts = new Set();
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      if (kind === '2d') return getContext.call(this, kind, options);
      const context = window.isRefusing ? null : getContext.call(this, kind, options);
      if (context) window.contexts.add(context);
      return context;
    };
  });
  await app.open('problem=elliptope');
  await expect.poll(() => isPainted(page)).toBe(true);
});

function isPainted(page) {
  return page
    .locator('canvas')
    .evaluate(
      (canvas) => canvas.getContext('2d').getImageData(canvas.width / 2, canvas.height / 2, 1, 1).data[3] > 0,
    );
}

test('switching views makes no new WebGL context', async ({ app, page }) => {
  for (let i = 0; i < 2; i++) {
    await app.tab('Table').click();
    await expect(page.locator('canvas')).toHaveCount(0);
    await app.tab('Path').click();
    await expect.poll(() => isPainted(page)).toBe(true);
  }
  expect(await page.evaluate(() => window.contexts.size)).toBe(1);
});

test('a lost context is restored or replaced, and the solid comes back', async ({ app, page }) => {
  const control = await page.evaluateHandle(() => [...window.contexts][0].getExtension('WEBGL_lose_context'));
  const loseAndTurn = async (isRefusing) => {
    await control.evaluate((extension, value) => {
      window.isRefusing = value;
      extension.loseContext();
    }, isRefusing);
    const turn = app.key('turn');
    await page.locator('.pannable').press('ArrowLeft');
    await expect.poll(() => app.key('turn')).not.toBe(turn);
  };
  await loseAndTurn(true);
  await expect.poll(() => isPainted(page)).toBe(false);
  await control.evaluate((extension) => extension.restoreContext());
  await expect.poll(() => isPainted(page)).toBe(true);

  await loseAndTurn(false);
  await expect.poll(() => page.evaluate(() => window.contexts.size)).toBe(2);
  expect(await isPainted(page)).toBe(true);
  await expect(app.figure('Feasible set')).not.toContainText('WebGL');
});
