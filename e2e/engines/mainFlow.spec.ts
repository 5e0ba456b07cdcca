import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test as base } from '@playwright/test';
import { solveJson } from '../app';
import { host } from '../staticHost';
import { Driver } from './driver';
import { connectFirefox } from './firefox';
import { connectWebKit } from './webkit';

const named = (name) => `//*[@aria-label="${name}"]`;
const button = (text, within = '') => `${within}//button[normalize-space()="${text}"]`;
const figure = (name) => `//figure[@aria-label="${name}"]`;

/** The page in one of the other engines, by its accessible names. */
class Visit {
  constructor(driver, site) {
    Object.assign(this, { driver, site });
  }

  async open(hash) {
    await this.driver.goto(`${this.site.url}#v=1&${hash}`);
    await this.driver.evaluate(() => {
      window.faults = [];
      addEventListener('error', ({ message }) => window.faults.push(message));
      addEventListener('unhandledrejection', ({ reason }) => window.faults.push(String(reason)));
    });
  }

  /** Polls the text of the first match, which is null while there is none. */
  expectText(xpath) {
    const read = (path) => document.evaluate(path, document, null, 9).singleNodeValue?.textContent ?? null;
    return expect.poll(() => this.driver.evaluate(read, xpath), { message: xpath });
  }

  /** The verdict is the command line's, which runs in V8, to the digits shown. */
  async expectVerdictOf(hash) {
    const { message } = solveJson(`#v=1&${hash}`);
    await expect
      .poll(() =>
        this.driver.evaluate(() =>
          document.querySelector('[aria-label=Verdict]')?.textContent.replace(/\s/g, ' '),
        ),
      )
      .toBe(message.replace(/\s/g, ' '));
  }

  /** Takes the file where the page hands it to the browser, since WebDriver knows nothing of downloads. */
  async export(row, format, name) {
    await this.driver.evaluate(() => {
      window.saved = null;
      HTMLAnchorElement.prototype.click = async function () {
        const reader = new FileReader();
        reader.addEventListener('load', () => (window.saved = reader.result));
        reader.readAsDataURL(await (await fetch(this.href)).blob());
      };
    });
    await this.driver.click(button(format, `//*[@role="group"][@aria-label="${row}"]`));
    await expect.poll(() => this.driver.evaluate(() => window.saved !== null)).toBe(true);
    const path = base.info().outputPath(name);
    writeFileSync(path, (await this.driver.evaluate(() => window.saved)).split(',')[1], 'base64');
    return path;
  }
}

for (const [engine, connect] of Object.entries({ Firefox: connectFirefox, WebKit: connectWebKit })) {
  const test = base.extend({
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
    async visit({}, provide) {
      const [connection, site] = [await connect(), await host()];
      const driver = new Driver(connection);
      try {
        await driver.start();
        await provide(new Visit(driver, site));
        writeFileSync(base.info().outputPath('last.png'), await driver.screenshot());
        expect(await driver.evaluate(() => window.faults)).toEqual([]);
      } finally {
        site.close();
        await connection.close();
      }
    },
  });

  test(`${engine} solves, follows τ, shows every view, and takes a typed problem`, async ({ visit }) => {
    const { driver } = visit;
    await visit.open('');
    await visit.expectVerdictOf('problem=oval');
    await driver.retype(named('τ value'), '0.25\n');
    await visit.expectVerdictOf('tau=0.25');
    await expect.poll(() => driver.evaluate(() => location.hash)).toContain('tau=0.25');
    await visit.expectText(figure('Feasible set')).toContain('optimum');
    for (const [tab, name, words] of [
      ['Step', 'One step', 'holds'],
      ['Map', 'τ–μ₀ map', 'wrong root'],
      ['Eigenvalues', 'Eigenvalues', 'rank'],
      ['Table', 'Iterates', '15'],
    ]) {
      await driver.click(`//*[@role="tab"][normalize-space()="${tab}"]`);
      await visit.expectText(figure(name)).toContain(words);
    }
    await driver.click(button('Edit'));
    await driver.retype(named('Problem text'), 'max x\nx <= 4');
    await visit.expectText(named('Verdict')).toMatch(/is 4\b/);
  });

  test(`${engine} exports figures, and works with its host gone`, async ({ visit }) => {
    const { driver } = visit;
    await visit.open('problem=elliptope&tau=0.3');
    await expect.poll(() => driver.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);
    visit.site.close();
    await driver.goto('about:blank');
    await visit.open('problem=elliptope&tau=0.3');
    await visit.expectVerdictOf('problem=elliptope&tau=0.3');

    await driver.click(button('Export'));
    const read = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' });
    const pdf = await visit.export('Feasible set', 'PDF', 'set.pdf');
    expect(read('pdftotext', '-layout', pdf, '-')).toMatch(/optimum[^]*τ = 0\.3, μ₀ = 5/);
    expect(
      read('identify', await visit.export('Distance to the central path', 'PNG', 'distance.png')),
    ).toContain('2400x1350');
    const { iterates } = solveJson('#v=1&problem=elliptope&tau=0.3');
    const gif = await visit.export('Iterate by iterate', 'GIF', 'set.gif');
    expect(read('identify', gif).trim().split('\n')).toHaveLength(iterates.length);
  });
}
