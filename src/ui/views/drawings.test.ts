import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { feasibleSet } from '../../analysis/geometry/feasibleSet';
import { MAP_COLUMNS, MAP_ROWS } from '../../analysis/parameterMap';
import { Inquiry } from '../../answer/inquiry';
import { readLink } from '../../formats/link';
import { pinsOf } from '../../formats/link/scene';
import { finish } from '../../solver/work';
import { runOf } from '../../testing/problems';
import { Drawing } from './Drawing';
import { Proof } from './step/Proof';
import { inequalitiesFor } from './step/inequalities';
import { columnsOf, pagesOf } from './table/columns';
import { IterateTable } from './table/IterateTable';

const FRAME = { width: 560, height: 420, em: 15 };

/** Runs end at ε = 10⁻³, so that no figure holds rounding noise, which differs between machines. */
function propsOf(link) {
  const scene = readLink(`#v=1&eps=1e-3&${link}`);
  const run = { ...runOf(scene.base, scene.settings, true), problem: scene.base, isDone: true };
  const pins = pinsOf(scene).map((pin) => runOf(scene.base, pin, true));
  return { scene, run, pins, frame: FRAME, selected: run.iterates[scene.k] };
}

/** One element to a line, with coordinates in whole pixels. */
function markupOf(component, props) {
  const round = (numbers) =>
    numbers.replace(/-?\d*\.?\d+(e[-+]?\d+)?/g, (number) => Math.round(Number(number) + 1e-3) + 0);
  return renderToStaticMarkup(createElement(component, props))
    .replace(
      / (d|c?[xy]|r|width|height|transform|font-size)="([^"e]*(?:e[^m"][^"e]*)*)"/g,
      (_, name, value) => ` ${name}="${round(value)}"`,
    )
    .replace(/><(?!\/|tspan|td|i>|su[bp])/g, '>\n<');
}

const snapshot = (name, markup) => expect(`${markup}\n`).toMatchFileSnapshot(`snapshots/${name}.snap`);

test.each([
  ['merit', 'merit', 'k=3'],
  ['merit-compared', 'merit', 'tau=0.1&compare=gn,aho,hkm'],
  ['distance', 'distance', 'k=3'],
  ['singular', 'singular', 'k=3'],
  ['gap', 'gap', 'k=3'],
  ['neighbourhood', 'neighbourhood', 'problem=polygon&rule=mehrotra&direction=hkm&k=2'],
  ['decrement', 'decrement', 'direction=barrier&rule=recentre&tau=0.1&k=4'],
  ['step', 'step', 'k=3'],
  ['eigenvalues', 'eigenvalues', 'k=3'],
  ['eigenvalues-outside', 'eigenvalues', 'tau=0.1&k=2'],
])('%s looks as it did', (file, name, link) => snapshot(file, markupOf(Drawing, { name, ...propsOf(link) })));

test.each([
  ['path', 'k=3&layers='],
  ['path-barrier', 'direction=barrier&rule=recentre&mu0=0.5&tau=0.25&k=0&layers='],
  ['path-predictor', 'problem=polygon&rule=mehrotra&direction=hkm&mu0=0.5&k=0&layers=&follow=1'],
  ['path-interval', 'problem=disc&side=dual&k=3'],
])('%s looks as it did', (file, link) => {
  const { scene, ...props } = propsOf(link);
  const set = finish(
    feasibleSet(new Inquiry(scene.base), { side: scene.side, reduce: 'auto', isFlat: true, chart: null }),
  );
  // The outline's vertices are chosen adaptively, so rounding may add or drop one.
  const markup = markupOf(Drawing, { name: 'path', path: { set, look: scene }, ...props }).replace(
    /(class="set-(?:fill|edge)") d="([^"]+)"/g,
    (_, kind, d) => {
      const xs = [...d.matchAll(/[ML](-?\d+),/g)].map((match) => Number(match[1]));
      return `${kind} x="${Math.min(...xs)} to ${Math.max(...xs)}"`;
    },
  );
  return snapshot(file, markup);
});

test.each(['maxcut-c5', 'theta-c5', 'quartic', 'polynomial-minimum', 'lyapunov', 'largest-ellipse'])(
  'the meaning of %s looks as it did',
  (problem) => {
    const markup = markupOf(Drawing, { name: 'meaning', ...propsOf(`problem=${problem}&k=5`) });
    // A long curve is given by its beginning.
    return snapshot(`meaning-${problem}`, markup.replace(/( d="[^"]{120})[^"]+/g, '$1…'));
  },
);

test('the map looks as it did', () => {
  const outcomes = ['wrong-root', 'returned', 'failed', 'inside', 'not-run', 'certified'];
  const span = MAP_ROWS / 2;
  const cells = outcomes.map((outcome, i) => ({
    outcome,
    column: Math.floor(i / 2) * Math.floor(MAP_COLUMNS / 3),
    row: (i % 2) * span,
    span,
    steps: 10 ** (i + 1),
    isPredicted: i > 3,
  }));
  return snapshot('map', markupOf(Drawing, { name: 'map', cells, ...propsOf('') }));
});

test('the tables look as they did', async () => {
  const { run, ...props } = propsOf('start=identity&tau=0.1&k=2');
  const columns = columnsOf(run);
  await snapshot('table', markupOf(IterateTable, { ...props, run, columns, chosenK: 2, isPaged: true }));
  const inequalities = inequalitiesFor(run, props.selected, run.diagnostics.get(2));
  await snapshot('proof', markupOf(Proof, { inequalities, isBrief: false }));
});

test('every column of the table is on one page, and no page is wider than its room', () => {
  const columns = columnsOf(propsOf('tau=0.1').run);
  for (const width of [18, 25, 36, 80]) {
    const pages = pagesOf(columns, width);
    expect(pages.flat()).toEqual(columns);
    for (const page of pages)
      expect(page.reduce((sum, column) => sum + column.width, 0)).toBeLessThanOrEqual(width);
  }
});

test('a start on the path puts no floor under the plots', () => {
  for (const name of ['merit', 'distance'])
    expect(markupOf(Drawing, { name, ...propsOf('') })).not.toContain('≈ 0');
});
