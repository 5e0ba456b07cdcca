import { execFileSync } from 'node:child_process';
import { expect, solveJson, test } from '../app';

// Each export is drawn by a program that shares no code with ours, and compared with the PNG, which the browser drew.

const run = (program, ...args) => execFileSync(program, args, { maxBuffer: 1e9, stdio: 'pipe' });
const [WIDTH, HEIGHT] = [128, 72];

/** A picture's frames as RGB, so coarse that fonts and smoothing matter little. */
function coarse(path) {
  const bytes = run(
    'convert',
    path,
    '-coalesce',
    '-alpha',
    'off',
    '-scale',
    `${WIDTH}x${HEIGHT}!`,
    '-depth',
    '8',
    'rgb:-',
  );
  const size = 3 * WIDTH * HEIGHT;
  return Array.from({ length: bytes.length / size }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}

/** The share of the picture in which a channel is off by more than `tolerance` of 255. */
function difference(a, b, tolerance) {
  return a.filter((value, i) => Math.abs(value - b[i]) > tolerance).length / a.length;
}

function pdfPage(path, number = 1) {
  run('pdftoppm', '-r', '144', '-png', '-f', String(number), '-singlefile', path, `${path}-${number}`);
  return coarse(`${path}-${number}.png`)[0];
}

const pdfPages = (path) =>
  String(run('pdftotext', '-layout', path, '-'))
    .split('\f')
    .slice(0, -1);
const kOf = (text) => Number(/k = (\d+),/.exec(text)[1]);

for (const [name, link, colorScheme] of [
  ['Feasible set', 'k=4', 'light'],
  ['Feasible set', 'problem=elliptope', 'dark'],
  ['One step', 'view=step&k=4', 'dark'],
  ['τ–μ₀ map', 'view=map&problem=disc', 'light'],
  ['Eigenvalues', 'view=eigenvalues&k=4', 'light'],
  ['Merit', 'tau=0.1', 'light'],
  ['Distance to the central path', 'tau=0.1', 'dark'],
  ['Singular values', 'problem=not-strict', 'light'],
]) {
  test(`“${name}” at ${link} looks the same as PNG, in Poppler and in librsvg`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.open(link);
    const [drawn] = coarse((await app.export(name, 'PNG')).path);
    const blank = Buffer.alloc(drawn.length, drawn.subarray(0, 3));
    expect(difference(drawn, blank, 24)).toBeGreaterThan(0.05);

    const pdf = await app.export(name, 'PDF');
    expect.soft(difference(drawn, pdfPage(pdf.path), 24)).toBeLessThan(0.005);
    expect(pdfPages(pdf.path)).toEqual([
      expect.stringMatching(/fixed rule, τ = 0\.\d, μ₀ = [\d.]+, ε = 10⁻⁸/),
    ]);
    const isSolid = link.includes('elliptope');
    expect(/ image /.test(run('pdfimages', '-list', pdf.path))).toBe(isSolid);

    const svg = await app.export(name, 'SVG');
    // What LibreOffice or Inkscape would misread.
    expect(svg.text).not.toMatch(
      /paint-order|text-anchor|<(style|pattern|marker)| (href|class|style)=|var\(|[ "]NaN/,
    );
    run('rsvg-convert', '--zoom', '2', '--output', `${svg.path}.png`, svg.path);
    // Its text is in Times.
    expect.soft(difference(drawn, coarse(`${svg.path}.png`)[0], 48)).toBeLessThan(0.03);
  });
}

test('the PDF of a step has its inequalities, symbols and all, as text', async ({ app }) => {
  await app.open('view=step&k=4&title=Erdős+%26+Żak+(a_b)');
  const [text] = pdfPages((await app.export('One step', 'PDF')).path);
  expect(text.replaceAll(' ', '')).toContain('(2.9)‖sc−sτμ‖≤σmin/2');
  expect(text).toContain('Erdős & Żak (a_b)');
});

test('the pages of a run, and the frames of its GIF, are its iterates under fixed axes', async ({
  app,
  page,
}) => {
  await app.open('tau=0.1');
  const { iterates } = solveJson(page.url());
  const pdf = await app.export('Iterate by iterate', 'PDF pages');
  expect(pdfPages(pdf.path).map(kOf)).toEqual(iterates.map(({ k }) => k));

  const words = String(run('pdftotext', '-bbox', pdf.path, '-'))
    .split('<page')
    .slice(1);
  const ticks = words.map((text) => String(text.match(/<word[^>]*>−\d\.5</g)));
  expect(ticks[0]).toContain('xMin');
  expect(new Set(ticks).size).toBe(1);

  const frames = coarse((await app.export('Iterate by iterate', 'GIF')).path);
  expect(frames).toHaveLength(iterates.length);
  for (const k of [0, 2, iterates.length - 1]) {
    const drawn = pdfPage(pdf.path, k + 1);
    const differences = frames.map((frame) => difference(frame, drawn, 24));
    expect(differences[k]).toBeLessThan(0.005);
    expect(differences[k]).toBe(Math.min(...differences));
  }
});

test('a long run is thinned to 60 pages, with its solid stored once', async ({ app, page }) => {
  await app.open('problem=elliptope&tau=0.9');
  const { path } = await app.export('Iterate by iterate', 'PDF pages');
  const ks = pdfPages(path).map(kOf);
  expect([ks.length, ks[0], ks.at(-1)]).toEqual([60, 0, solveJson(page.url()).steps]);
  const objects = Array.from(
    String(run('pdfimages', '-list', path)).matchAll(/^ *\d+ +\d+ image +\d+ +\d+ .* no +(\d+)/gm),
    ([, id]) => id,
  );
  expect([objects.length, new Set(objects).size]).toEqual([60, 1]);
});
