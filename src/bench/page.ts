import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { type Browser, chromium, type Page } from '@playwright/test';
import { quantile } from 'd3-array';
import { chromiumOptions } from '../../e2e/chromium';
import { host } from '../../e2e/staticHost';
import { TAU_SCALE } from '../analysis/sliderScales';
import { figure, printTable, verdictOn } from './measure';

const FRAME_MS = 1000 / 60;
const FINISHED = '[data-status]:not([data-status=running])';

interface Recording {
  latencies: number[];
  longestTask: number;
}

/** Runs in the page. An input is answered by the first frame in which all three plots show its τ or a later one. */
function record(): Recording {
  const recording: Recording = { latencies: [], longestTask: 0 };
  const waiting: { tau: string; at: number }[] = [];
  const slider = document.querySelector('input[aria-label="τ"]')!;
  let last = slider.getAttribute('aria-valuetext');
  document.addEventListener('input', ({ timeStamp }) =>
    queueMicrotask(() => {
      const tau = slider.getAttribute('aria-valuetext')!;
      if (tau !== last) waiting.push({ tau, at: timeStamp });
      last = tau;
    }),
  );
  const afterPaint = new MessageChannel();
  afterPaint.port1.addEventListener('message', ({ data: inputs }: MessageEvent<number[]>) =>
    recording.latencies.push(...inputs.map((at) => performance.now() - at)),
  );
  afterPaint.port1.start();
  requestAnimationFrame(function check() {
    const plots = [...document.querySelectorAll('.plots .canvas > svg')];
    const isDrawn = (tau: string): boolean =>
      plots.every(
        (plot) => plot.getAttribute('aria-label')!.endsWith(`= ${tau}`) && plot.querySelector('.mark.run'),
      );
    afterPaint.port2.postMessage(
      waiting.splice(0, waiting.findLastIndex(({ tau }) => isDrawn(tau)) + 1).map(({ at }) => at),
    );
    requestAnimationFrame(check);
  });
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries())
      recording.longestTask = Math.max(recording.longestTask, duration);
  }).observe({ type: 'longtask' });
  return recording;
}

async function openPage(browser: Browser): Promise<Page> {
  return (
    await browser.newContext({ viewport: { width: 1280, height: 720 }, serviceWorkers: 'block' })
  ).newPage();
}

/** With no `idleMs`, the drag starts before the page can prepare any runs for it. */
async function dragRows(browser: Browser, url: string, problem: string, idleMs: number): Promise<string[][]> {
  const page = await openPage(browser);
  await page.goto(`${url}#v=1&problem=${problem}&tau=0.1`);
  await page.waitForSelector('[data-central-path]');
  await setTimeout(idleMs);
  const track = (await page.getByRole('slider', { name: 'τ' }).boundingBox())!;
  const [from, to] = [0.1, 0.9].map((tau) => track.x + 9 + TAU_SCALE.positionOf(tau) * (track.width - 18));
  const y = track.y + track.height / 2;
  const recording = await page.evaluateHandle(record);
  await page.mouse.move(from, y);
  await page.mouse.down();
  // There and back twice, a pixel a frame, without waiting for the page to keep up.
  const moves = Math.floor(to - from);
  const pending: Promise<void>[] = [];
  for (let i = 0; i < 4 * moves; i++) {
    pending.push(page.mouse.move(from + moves - Math.abs((i % (2 * moves)) - moves), y));
    await setTimeout(FRAME_MS);
  }
  await Promise.all(pending);
  await page.waitForSelector(FINISHED);
  await setTimeout(100);
  const { latencies, longestTask } = await recording.jsonValue();
  await page.close();
  const [middle, tail] = [0.5, 0.95].map((share) => quantile(latencies, share)! / FRAME_MS);
  return [
    [
      `Dragging τ on \`${problem}\`, ${idleMs ? `after ${idleMs / 1000} s idle` : 'while still loading'}: median`,
      `${figure(middle)} frames`,
      verdictOn(middle <= 2, '2'),
    ],
    ['… 95th percentile', `${figure(tail)} frames`, verdictOn(tail <= 4, '4')],
    [
      '… longest main-thread task',
      longestTask ? `${figure(longestTask)} ms` : 'under 50 ms',
      verdictOn(longestTask <= 50, '50 ms'),
    ],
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
  await page.close();
  const kilobytes =
    scripts.reduce(
      (sum, script) => sum + gzipSync(readFileSync(`dist/page/${script.slice(url.length)}`)).length,
      0,
    ) / 1000;
  return [
    `Gzipped script before the first run is drawn, ${scripts.length} files with the worker`,
    `${figure(kilobytes)} kB`,
    verdictOn(kilobytes <= 200, '200 kB'),
  ];
}

export async function inTheBrowser(): Promise<void> {
  const [browser, site] = [await chromium.launch(chromiumOptions()), await host()];
  const rows = [await firstLoadRow(browser, site.url)];
  for (const idleMs of [3000, 0]) {
    for (const problem of ['oval', 'elliptope'])
      rows.push(...(await dragRows(browser, site.url, problem, idleMs)));
  }
  await browser.close();
  site.close();
  await printTable('The page', ['Work', 'Measured', 'Target'], rows);
}
