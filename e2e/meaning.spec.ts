import { expect, test } from './app';

const TITLE = 'What the answer means';
const SIX_VERTICES = `E = [1 2; 1 3; 1 5; 1 6; 2 3; 3 4; 3 6; 4 5; 5 6]
max sum((1 - Y_ij)/2 for (i,j) in E)
diag(Y) = 1
Y in S^6_+`;

test('only a problem with a picture of its own has the tab', async ({ app, page }) => {
  await app.open('view=meaning');
  await expect(app.figure('Feasible set')).toBeVisible();
  await expect(app.tab('Meaning')).toHaveCount(0);

  await app.open('problem=quartic');
  await app.tab('Meaning').click();
  await expect(app.figure(TITLE)).toContainText('lower bound γ ≈ −3.5139');
  await page.keyboard.press('Home');
  await expect(app.figure(TITLE)).toContainText('lower bound γ ≈ −11.46');

  await app.open('problem=quartic&view=meaning&start=identity&k=0');
  await expect(app.figure(TITLE)).toContainText('no bound');
});

test('the hyperplane of an own max-cut turns by mouse and key, and goes into the link and the export', async ({
  app,
  page,
}) => {
  await app.open();
  await app.upload({ name: 'six.txt', mimeType: 'text/plain', buffer: Buffer.from(SIX_VERTICES) });
  await app.tab('Meaning').click();
  const [cut, grip] = [page.locator('[data-bar="this cut"]'), app.button('Hyperplane')];
  await expect(page.locator('[data-bar="upper bound"]')).toContainText('7.4062');
  await expect(cut).toHaveText('this cut6');

  await grip.press('Shift+ArrowUp');
  await expect.poll(() => app.key('hyperplane')).toBe('15');
  await app.drag(grip, -70, -90);
  await expect(cut).toHaveText('this cut7');
  await app.addressCatchesUp();
  await page.reload();
  await expect(cut).toHaveText('this cut7');

  const { text } = await app.export(TITLE, 'SVG');
  expect(text.replace(/<[^>]*>|\s/g, '')).toContain('thiscut7');
});
