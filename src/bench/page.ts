import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium, type Page } from '@playwright/test';
import { quantile, sum } from 'd3-array';
import { chromiumOptions } from '../../e2e/chromium';
import { host } from '../../e2e/staticHost';
import type { RunUpdate } from '../analysis/record';
import { MU_SCALE, TAU_SCALE } from '../analysis/sliderScales';
import { figure, printTable, verdictOn } from './measure';
import { builtRelease } from './release';

const FRAME_MS = 1000 / 60;
const FINISHED = '[data-status]:not([data-status=running])';

interface Recording {
  latencies: number[];
  longestTask: number;
  inputs: number;
  /** Runs asked of a worker. A drag that asks for few has not measured the worker. */
  requests: number;
  /** For each answer, the share of the run's predicted steps that it came with. */
  shares: number[];
}

/** Runs in the page. An input is answered by the first frame in which all three plots show its value or a later one. */
function record(name: string): Recording {
  const recording: Recording = { latencies: [], longestTask: 0, inputs: 0, requests: 0, shares: [] };
  const { postMessage } = Worker.prototype;
  const noteShare = ({ data: { update } }: MessageEvent<{ update?: RunUpdate }>): void => {
    const predicted = update?.facts.plan?.predictedSteps;
    if (predicted) recording.shares.push(Math.min(1, update.facts.tally!.steps / predicted));
  };
  Worker.prototype.postMessage = function (this: Worker, message: { job?: string }) {
    if (message.job === 'run') {
      recording.requests++;
      this.addEventListener('message', noteShare);
    }
    postMessage.call(this, message);
  };
  const waiting: { value: string; at: number }[] = [];
  const slider = document.querySelector(`input[aria-label="${name}"]`)!;
  let last = slider.getAttribute('aria-valuetext');
  document.addEventListener('input', ({ timeStamp }) =>
    queueMicrotask(() => {
      const value = slider.getAttribute('aria-valuetext')!;
      if (value !== last) {
        waiting.push({ value, at: timeStamp });
        recording.inputs++;
      }
      last = value;
    }),
  );
  const afterPaint = new MessageChannel();
  afterPaint.port1.addEventListener('message', ({ data: inputs }: MessageEvent<number[]>) =>
    recording.latencies.push(...inputs.map((at) => performance.now() - at)),
  );
  afterPaint.port1.start();
  requestAnimationFrame(function check() {
    const plots = [...document.querySelectorAll('.plots .canvas > svg')];
    const isDrawn = (value: string): boolean =>
      plots.length === 3 &&
      plots.every(
        (plot) =>
          `${plot.getAttribute('aria-label')},`.includes(`${name} = ${value},`) &&
          plot.querySelector('[data-series] :is(.mark.run, .open-mark.outside)'),
      );
    afterPaint.port2.postMessage(
      waiting.splice(0, waiting.findLastIndex(({ value }) => isDrawn(value)) + 1).map(({ at }) => at),
    );
    requestAnimationFrame(check);
  });
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries())
      recording.longestTask = Math.max(recording.longestTask, duration);
  }).observe({ type: 'longtask' });
  return recording;
}

/** The browser counts as idle once it uses less than a tenth of a core over this time. */
const IDLE_MS = 200;

/** A fresh profile keeps the browser busy for a while, which is no work of ours. */
async function openPage(browser: Browser): Promise<Page> {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 720 },
    serviceWorkers: 'block',
  });
  const page = await context.newPage();
  const session = await browser.newBrowserCDPSession();
  const usedMs = async (): Promise<number> =>
    1000 * sum((await session.send('SystemInfo.getProcessInfo')).processInfo, ({ cpuTime }) => cpuTime);
  for (
    let before = -Infinity, now = await usedMs();
    now - before > IDLE_MS / 10;
    [before, now] = [now, await usedMs()]
  )
    await setTimeout(IDLE_MS);
  await session.detach();
  return page;
}

const DRAGS = [
  { name: 'τ', key: 'tau', scale: TAU_SCALE, ends: [0.1, 0.9] },
  { name: 'μ₀', key: 'mu0', scale: MU_SCALE, ends: [0.1, 20] },
];
/** The median latency to reach, in frames. */
const TARGETS = { oval: 1.5, elliptope: 1.5, 'random-10': 2, 'random-20': 4 };

async function dragRow(
  browser: Browser,
  url: string,
  problem: keyof typeof TARGETS,
  drag: (typeof DRAGS)[number],
): Promise<string[]> {
  const page = await openPage(browser);
  // Without that worker no runs are prepared, so every input is the solver's to answer.
  await page.route('**/views.worker-*.js', (route) => route.abort());
  await page.goto(`${url}#v=1&problem=${problem}&${drag.key}=${drag.ends[0]}`);
  await page.waitForSelector('[data-central-path]');
  // The statement moves the sliders down.
  await page.waitForSelector('.statement math');
  const track = (await page.getByRole('slider', { name: drag.name }).boundingBox())!;
  const [from, to] = drag.ends.map(
    (value) => track.x + 9 + drag.scale.positionOf(value) * (track.width - 18),
  );
  const y = track.y + track.height / 2;
  const recording = await page.evaluateHandle(record, drag.name);
  await page.mouse.move(from, y);
  await page.mouse.down();
  // There and back twice, a pixel a frame, without waiting for the page to keep up.
  const moves = Math.floor(to - from);
  // Playwright's own mouse runs scripts in the page at each move, to watch for drag and drop.
  const mouse = await page.context().newCDPSession(page);
  const pending: Promise<unknown>[] = [];
  for (let i = 0; i < 4 * moves; i++) {
    const x = from + moves - Math.abs((i % (2 * moves)) - moves);
    pending.push(
      mouse.send('Input.dispatchMouseEvent', { type: 'mouseMoved', button: 'left', buttons: 1, x, y }),
    );
    await setTimeout(FRAME_MS);
  }
  await Promise.all(pending);
  await page.waitForSelector(FINISHED);
  await setTimeout(100);
  const { latencies, longestTask, inputs, requests, shares } = await recording.jsonValue();
  await page.context().close();
  const [middle, tail] = [0.5, 0.95].map((share) => quantile(latencies, share)! / FRAME_MS);
  return [
    `${drag.name} on \`${problem}\``,
    ...[middle, tail].map(figure),
    longestTask ? figure(longestTask) : 'under 50',
    `${requests} for ${inputs}`,
    `${Math.round(100 * quantile(shares, 0.5)!)}%`,
    verdictOn(middle <= TARGETS[problem], String(TARGETS[problem])),
  ];
}

/** The median milliseconds from navigation until the selector matches, in fresh profiles that take turns. */
async function loadTimes(browser: Browser, urls: string[], selector: string): Promise<number[]> {
  const times = urls.map((): number[] => []);
  for (let round = 0; round < 5; round++) {
    for (const [i, url] of urls.entries()) {
      const page = await openPage(browser);
      await page.goto(url, { waitUntil: 'commit' });
      const shown = await page.waitForFunction(
        (wanted) => document.querySelector(wanted) && performance.now(),
        selector,
      );
      times[i].push(Number(await shown.jsonValue()));
      await page.context().close();
    }
  }
  return times.map((samples) => quantile(samples, 0.5)!);
}

async function loadRow(browser: Browser, work: string, urls: string[], selector: string): Promise<string[]> {
  const [before, now] = await loadTimes(browser, urls, selector);
  return [
    work,
    `${figure(now)} ms, against ${figure(before)}`,
    verdictOn(before / now >= 1.5, '1.5 times sooner'),
  ];
}

async function firstLoadRow(browser: Browser, url: string): Promise<string[]> {
  const page = await openPage(browser);
  await page.addInitScript((finished) => {
    const observer = new MutationObserver(
      () => document.querySelector(finished) && (performance.mark('drawn'), observer.disconnect()),
    );
    observer.observe(document, { subtree: true, attributes: true, childList: true });
  }, FINISHED);
  await page.goto(url);
  await page.waitForSelector('[data-central-path]');
  const scripts = await page.evaluate(() => {
    const drawnAt = performance.getEntriesByName('drawn')[0].startTime;
    return performance
      .getEntriesByType('resource')
      .filter(({ name, startTime }) => name.endsWith('.js') && startTime < drawnAt)
      .map(({ name }) => name);
  });
  await page.context().close();
  const kilobytes =
    scripts.reduce(
      (sum, script) => sum + gzipSync(readFileSync(`dist/page/${script.slice(url.length)}`)).length,
      0,
    ) / 1000;
  return [
    `Gzipped script before the first run is drawn, ${scripts.length} files with the worker`,
    `${figure(kilobytes)} kB`,
    verdictOn(kilobytes <= 150, '150 kB'),
  ];
}

export async function inTheBrowser(): Promise<void> {
  const sites = [await host(join(builtRelease(), 'page')), await host()];
  const urls = sites.map(({ url }) => url);
  const browser = await chromium.launch(chromiumOptions());
  const solid = urls.map((url) => `${url}#v=1&problem=elliptope`);
  await printTable(
    'A cold load, beside the first release',
    ['Work', 'Measured', 'Target'],
    [
      await firstLoadRow(browser, urls[1]),
      await loadRow(browser, 'To the first verdict', urls, FINISHED),
      await loadRow(browser, 'To the elliptope drawn', solid, '.solid-body'),
    ],
  );
  const rows: string[][] = [];
  for (const problem of Object.keys(TARGETS) as (keyof typeof TARGETS)[])
    for (const drag of DRAGS) rows.push(await dragRow(browser, urls[1], problem, drag));
  await printTable(
    'Dragging',
    [
      'Slider',
      'Median, frames',
      '95th percentile',
      'Longest task, ms',
      'Requests for inputs',
      'Steps in an answer',
      'Target',
    ],
    rows,
  );
  await browser.close();
  for (const site of sites) site.close();
}
