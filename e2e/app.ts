import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { test as base, expect } from '@playwright/test';
import { host } from './staticHost';

export { expect };

export const PHONE = { width: 390, height: 780 };
export const PLOTS = ['Merit', 'Distance to the central path', 'Singular values'];
export const VIEWS = {
  path: 'Feasible set',
  step: 'One step',
  map: 'τ–μ₀ map',
  eigenvalues: 'Eigenvalues',
  table: 'Iterates',
};

export function cli(...args) {
  return spawnSync(process.execPath, ['dist/cli.js', ...args], { encoding: 'utf8', maxBuffer: 1e8 });
}

export function solveJson(...args) {
  return JSON.parse(cli('solve', ...args, '--json').stdout);
}

/** The page, by the names that a person or a screen reader knows it by. */
export class App {
  constructor(page, url) {
    this.page = page;
    this.url = url;
    this.verdict = page.getByRole('status', { name: 'Verdict' });
    this.alert = page.getByRole('alert');
  }

  async open(hash = '', status = /^(?!running)/) {
    await this.page.goto(this.url + (hash && `#v=1&${hash}`));
    await this.ends(status);
  }

  ends(status = 'optimal', timeout = undefined) {
    return expect(this.verdict).toHaveAttribute('data-status', status, { timeout });
  }

  figure = (name) => this.page.getByRole('figure', { name, exact: true });
  slider = (name) => this.page.getByRole('slider', { name, exact: true });
  button = (name) => this.page.getByRole('button', { name, exact: typeof name === 'string' });
  tab = (name) => this.page.getByRole('tab', { name, exact: true });
  field = (name) => this.page.getByRole('textbox', { name, exact: true });

  async type(name, text) {
    await this.field(`${name} value`).fill(text);
    await this.page.keyboard.press('Enter');
  }

  key(name) {
    return new URLSearchParams(new URL(this.page.url()).hash.slice(1)).get(name);
  }

  /** The address is written at a limited rate; Share has the whole state at once. */
  async addressCatchesUp() {
    await this.button('Share').click();
    const link = await this.field('Link').inputValue();
    await this.button('Close').click();
    await expect(this.page).toHaveURL(link);
  }

  async middleOf(locator) {
    const { x, y, width, height } = await locator.boundingBox();
    return [x + width / 2, y + height / 2];
  }

  async drag(locator, dx, dy, whileHeld = async () => {}) {
    await expect(locator).toBeVisible();
    const [x, y] = await this.middleOf(locator);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + dx, y + dy, { steps: 20 });
    await whileHeld();
    await this.page.mouse.up();
  }

  upload(...files) {
    return this.page.locator('input[type=file]').setInputFiles(files);
  }

  paste(locator, text) {
    return locator.evaluate((element, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      element.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
    }, text);
  }

  /** Opens the Export dialog, saves one file, and gives its path and content. */
  async export(row, format) {
    await this.button('Export').click();
    const started = this.page.waitForEvent('download');
    await this.page
      .getByRole('group', { name: row, exact: true })
      .getByRole('button', { name: format })
      .click();
    const download = await started;
    const path = base.info().outputPath(download.suggestedFilename());
    await download.saveAs(path);
    await this.button('Close').click();
    return { path, bytes: readFileSync(path), text: readFileSync(path, 'utf8') };
  }

  /** The drawn curves of the three plots. */
  curves() {
    return this.page
      .locator('.plots [data-series] path')
      .evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));
  }
}

/** Every test runs against the production build under a sub-path, and fails on any error or foreign request. */
export const test = base.extend({
  site: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async ({}, provide) => {
      const site = await host();
      await provide(site);
      site.close();
    },
    { scope: 'worker' },
  ],
  async app({ page, site }, provide) {
    const faults = [];
    page.on('pageerror', (error) => error.message.includes('on purpose') || faults.push(error.message));
    page.on('console', (message) => /NaN|Infinity/.test(message.text()) && faults.push(message.text()));
    page.on(
      'request',
      (request) => /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && faults.push(request.url()),
    );
    await provide(new App(page, site.url));
    expect(faults).toEqual([]);
  },
});

/** Marks a test that `npm test` leaves to CI, to stay under ten minutes. */
export const LONG = { tag: '@long' };
