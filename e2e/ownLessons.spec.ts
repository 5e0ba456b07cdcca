import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { App, expect, test } from './app';

const FIXTURE = 'fixtures/lessons/v1/lesson.json';
const TITLE = 'Hyperbola </script><!-- <b>';

const card = ({ page }) => page.getByRole('region', { name: 'Lesson', exact: true });
const stepNames = ({ page }) => page.getByRole('list', { name: 'Steps' }).locator('[aria-expanded]');
const asUpload = (lesson) => ({
  name: 'a.json',
  mimeType: 'text/plain',
  buffer: Buffer.from(JSON.stringify(lesson)),
});

async function addStep(app, title, text) {
  await app.button('Add this scene').click();
  await app.field('Step title').fill(title);
  await app.field('Step text').fill(text);
}

async function save(app, button, name) {
  const started = app.page.waitForEvent('download');
  await app.button(button).click();
  const path = test.info().outputPath(name);
  await (await started).saveAs(path);
  return path;
}

/** Runs `work` in a browser that has stored nothing, and that fetches nothing if it is offline. */
async function inFreshProfile(browser, address, work) {
  const offline = address.startsWith('file:');
  const context = await browser.newContext({ offline });
  const page = await context.newPage();
  const faults = [];
  page.on('pageerror', ({ message }) => faults.push(message));
  page.on('request', (request) => offline && request.url().startsWith('http') && faults.push(request.url()));
  await page.goto(address);
  await work(new App(page, address));
  expect(faults).toEqual([]);
  await context.close();
}

async function playThrough(app) {
  await expect(card(app)).toContainText(TITLE);
  await expect(card(app)).toContainText('The least value is 4.');
  await expect(card(app).locator('math').filter({ hasText: 'xy≥1' })).toBeVisible();
  await expect(app.slider('Iteration')).toHaveValue('0');
  await app.page.keyboard.press('PageDown');
  await expect(card(app)).toContainText('Here τ is 0.25');
  await expect(app.figure('Merit')).toHaveAttribute('data-watched');
  await app.page.keyboard.press('PageDown');
  await expect(card(app)).toContainText('Every figure');
  await expect(app.figure('Iterates')).toBeVisible();
  await app.ends();
  await expect(app.verdict).toContainText(/objective is 4\./);
  await expect(card(app)).not.toContainText('You have changed');
  await expect(app.button('Finish')).toBeVisible();
}

test('a lesson on an own problem is written, and plays from its link, its file and one page offline', async ({
  app,
  page,
  browser,
}) => {
  test.slow();
  await app.open();
  await app.paste(page.locator('body'), 'minimize x + 4y\n[x, 1; 1, y] >= 0');
  await expect(app.verdict).toContainText(/is 4\b/);
  await app.button('Lessons').click();
  await app.button('Write a lesson').click();
  await app.field('Lesson title').fill(TITLE);
  await page.getByRole('combobox', { name: /rule/i }).selectOption('fixed');
  await app.slider('Iteration').press('Home');
  await addStep(app, 'The set', 'It is $xy\\ge 1$. The least value is ${{objective:3}}$.');
  await app.tab('Table').click();
  await addStep(app, 'The table', 'Every figure is here.');
  await app.tab('Path').click();
  await app.type('τ', '0.25');
  await addStep(app, 'A smaller τ', 'Here τ is {{tau}}');
  await page.getByRole('combobox', { name: 'Watch' }).selectOption('merit');

  await app.button('Move step 3 up').click();
  await app.button('Remove step 1').click();
  await expect(stepNames(app)).toHaveText(['1. A smaller τ', '2. The table']);
  await page.keyboard.press('Control+z');
  await page.reload();
  await expect(stepNames(app)).toHaveText(['1. The set', '2. A smaller τ', '3. The table']);

  await app.button('Send').click();
  const link = await app.field('Link').inputValue();
  const file = await save(app, 'Save as a file', 'lesson.json');
  const onePage = await save(app, 'Save as a page', 'lesson.html');
  expect(JSON.parse(readFileSync(file, 'utf8')).problems).toHaveLength(1);

  await inFreshProfile(browser, link, playThrough);
  let secondPage;
  await inFreshProfile(browser, pathToFileURL(onePage).href, async (offline) => {
    await playThrough(offline);
    await offline.upload(FIXTURE);
    await expect(card(offline)).toContainText('A hyperbola, and τ');
    await offline.upload(file);
    await expect(card(offline)).toContainText(TITLE);
    await offline.button('Lessons').click();
    await offline.page.getByRole('combobox', { name: 'Start from a copy' }).selectOption({ label: TITLE });
    await offline.field('Lesson title').fill(`${TITLE} again`);
    await offline.button('Send').click();
    secondPage = await save(offline, 'Save as a page', 'again.html');
  });
  await inFreshProfile(browser, pathToFileURL(secondPage).href, async (offline) => {
    await expect(card(offline)).toContainText(`${TITLE} again`);
    await playThrough(offline);
  });
});

test('a stranger’s text stays text, and a damaged lesson names its step', async ({ app, page }) => {
  const formulas = String.raw`\href{javascript:alert(1)}{x} \includegraphics{a.png} \style{position:fixed}{x}
    \class{app}{x} \color{red}x \rule{999em}{999em} \Huge{x} \def\a{\a\a}\a \kern{{steps}}em`.split(/\s+/);
  const markup = '<img src="a.png" onerror="alert(1)"><style>*{display:none}</style>';
  const text = `${markup} {{gap:999}} ${formulas.map((formula) => `$${formula}$`).join(' ')} $${'x+'.repeat(400)}x$`;
  const step = { title: markup, text, watch: 'path', link: 'problem=disc&embed=1' };
  const lesson = { format: 'centralpath-lesson', version: 1, title: 'W'.repeat(120), steps: [step] };
  await app.open();
  await app.upload(asUpload(lesson));
  await expect(card(app)).toContainText(markup);
  await expect(card(app).locator('code')).toHaveCount(formulas.length);
  await expect(card(app).locator('img, style, a, [href]')).toHaveCount(0);
  await expect(app.button('Lessons')).toBeVisible();
  expect(await card(app).evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);

  await app.upload(asUpload({ ...lesson, steps: [step, { ...step, link: 'tau=7' }] }));
  await expect(app.alert).toContainText('a.json was not opened: step 2: tau must be');
  await page.goto(app.url + readFileSync('fixtures/lessons/v1/link.txt', 'utf8').slice(0, -30));
  await expect(card(app).getByRole('alert')).toContainText('step 3: the link is damaged or cut short');
});
