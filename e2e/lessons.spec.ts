import { expect, test } from './app';
import { PLACES, Visit } from './legibility/places';

const lessonOn = (page) => page.getByRole('region', { name: 'Lesson', exact: true });
const successOn = (page) => page.getByRole('status', { name: 'Success' });

for (const where of ['on a desk', 'in a narrow hall', 'on a phone', 'in a course page']) {
  test(`a “Try it” has its control in view, and notices success ${where}`, async ({ app, page }) => {
    await new Visit(app, PLACES[where]).open('lesson=from-lp&lesson-step=8');
    await expect(lessonOn(page)).toContainText('Try it.');
    await expect(app.slider('μ₀')).toBeInViewport();
    await expect(page.getByRole('region', { name: 'Problem statement' }).locator('math')).toBeVisible();
    await expect(successOn(page)).toBeEmpty();

    await app.type('μ₀', '0.002');
    await expect(successOn(page)).toContainText('0.002');
    await expect(successOn(page)).toBeInViewport();
    await app.button('Start again').click();
    await expect(app.field('μ₀ value')).toHaveValue('1');
    await expect(successOn(page)).toBeEmpty();
  });
}

test('“Show me” meets the goal, and another problem neither meets it nor ends the lesson', async ({
  app,
  page,
}) => {
  await app.open('lesson=central-path&lesson-step=5');
  await app.button('Show me').click();
  await expect(successOn(page)).toContainText('analytic centre');

  await app.button(/^Problem:/).click();
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Polygon/ })
    .click();
  await expect(app.button('Problem: Polygon')).toBeVisible();
  await expect(lessonOn(page)).toContainText('Try it.');

  await app.open('problem=polygon&b=-1,-1&lesson=central-path&lesson-step=5');
  await expect(app.verdict).toContainText('the objective is 2');
  await expect(page.locator('[data-settled]')).toBeAttached();
  await expect(successOn(page)).toBeEmpty();
});

test('a numbered link opens the lesson that it always did', async ({ app, page }) => {
  await app.open('lesson=1&lesson-step=3');
  await expect(lessonOn(page)).toContainText(/What the central path is.*Step 3 of/);
});
