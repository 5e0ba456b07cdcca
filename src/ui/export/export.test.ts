import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { lightMathematics } from './lightMathematics';
import { MAX_PAGES, pagesOf } from './pages';
import { trueTypeOf } from './write/woff';

test.each([1, MAX_PAGES, MAX_PAGES + 1, 999])(
  '%i iterates give pages in order, from the first to the last',
  (count) => {
    const pages = pagesOf(Array.from({ length: count }, (_, k) => k));
    expect([pages[0], pages.at(-1), pages.length]).toEqual([0, count - 1, Math.min(count, MAX_PAGES)]);
    expect(pages.every((k, i) => i === 0 || k > pages[i - 1])).toBe(true);
  },
);

test.each([
  ['\\|s_0-s_{\\mu_0}\\|', '‖s_{0} − s_{μ₀}‖'],
  ['\\|s_+-s_\\mu\\|^2', '‖s_{+} − s_{μ}‖^{2}'],
  ['\\sigma_{\\min}^3/(32n^{1/2}\\mu\\sigma_{\\max})', 'σ^{3}_{min}/(32n^{1/2}μσ_{max})'],
  ['\\text{envelope}', 'envelope'],
])('%s is set as %s', (tex, light) => expect(lightMathematics(tex)).toBe(light));

test('a font taken out of its WOFF file has tables that match their checksums', () => {
  const woff = readFileSync(
    'node_modules/@fontsource/stix-two-text/files/stix-two-text-greek-400-italic.woff',
  );
  const font = Buffer.from(trueTypeOf(Uint8Array.from(woff).buffer));
  const sound = [];
  for (let entry = 12; entry < 12 + 16 * font.readUInt16BE(4); entry += 16) {
    const [checksum, offset, length] = [4, 8, 12].map((field) => font.readUInt32BE(entry + field));
    let total = 0;
    for (let at = offset; at < offset + length; at += 4) total = (total + font.readUInt32BE(at)) >>> 0;
    if (total === checksum) sound.push(font.toString('latin1', entry, entry + 4));
  }
  expect(sound).toEqual(expect.arrayContaining(['cmap', 'glyf', 'hmtx', 'loca', 'name']));
});
