import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from './app';

// What other programs make of these files is checked in external/exports.spec.ts.

const pageCount = ({ text }) => text.match(/\/Type \/Page\b/g).length;

test('a figure exports as an SVG that stands alone, a large PNG and pgfplots', async ({ app, context }) => {
  await app.open('view=step&k=4');
  const alone = await context.newPage();
  await alone.goto(pathToFileURL((await app.export('One step', 'SVG')).path).href);
  const words = (await alone.locator('text:visible').allTextContents()).join(' ');
  await alone.close();
  expect(words).toMatch(/Gauss-Newton, fixed rule, τ\s=\s0.5/);
  expect(words).toMatch(/k = 4,/);
  expect(words).not.toContain('\\');
  expect(words).toMatch(/\(3\.12\) ‖F.* ≤ .* 0\.072 ≤ 0\.33 hypothesis not met/);
  expect(words.match(/holds|fails|hypothesis not met/g)).toHaveLength(14);

  expect((await app.export('Merit', 'PNG')).bytes.readUInt32BE(16)).toBe(2400);
  for (const name of ['Merit', 'Distance to the central path', 'Singular values'])
    expect((await app.export(name, 'pgfplots')).text).toMatch(/\\addplot\[cprun.*\n.*\(1,\d/);
});

test('a PDF has a page for each iterate, and closing the dialog gives it up', async ({ app, page }) => {
  const saved = [];
  page.on('download', (download) => saved.push(download.suggestedFilename()));
  await app.open('tau=0.9&view=eigenvalues');
  await app.button('Export').click();
  await expect(page.getByRole('dialog')).toContainText('thinned to 60 iterates');
  await app.button('PDF pages').click();
  await expect(page.getByRole('dialog')).toContainText('Drawing iterate');
  await page.keyboard.press('Escape');
  await expect(page.locator('.studio')).toHaveCount(0);

  await app.open('tau=0.1');
  await expect(app.verdict).toContainText('after 9 steps');
  expect(pageCount(await app.export('Iterate by iterate', 'PDF pages'))).toBe(10);
  expect(saved).toEqual(['oval-path-iterates.pdf']);
});

test('without WebGL a solid is exported as its section', async ({ app, page }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind === '2d' ? getContext.call(this, kind, options) : null;
    };
  });
  await app.open('problem=elliptope');
  const { text } = await app.export('Feasible set', 'SVG');
  expect(text).toMatch(/section|shadow/);
  expect(text).not.toContain('<image');
});

test('the build lists the licences of the export libraries, and leaves out what jsPDF need not load', () => {
  const licences = readFileSync('dist/page/licences.md', 'utf8');
  for (const name of ['jspdf', 'gifenc', 'svgpath', '@fontsource/stix-two-math'])
    expect(licences).toContain(`## ${name}`);
  expect(licences + readdirSync('dist/page/assets')).not.toMatch(/html2canvas|purify|canvg/);
});
