import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { type FigureName, PLOTS } from '../../formats/link/scene';
import { selectedIterate } from '../../state/selection';
import { getState } from '../../state/store';
import { describeSettings } from '../controls/describeSettings';
import { pinStyle } from '../figure/marks';
import { FIGURE_TITLES } from '../figure/titles';
import { PLOT_KINDS } from '../plots/kinds';
import { LogPlot } from '../plots/LogPlot';
import { domainOf } from '../plots/spec';
import { problemTitle } from '../ProblemCard';
import { type Standalone, standalone } from './standalone';

/** The plots are small on the page, so they are drawn again at the size of a slide. */
const SLIDE = { width: 800, height: 420, em: 18 };
const PNG_WIDTH = 2400;

function liveDrawing(name: FigureName): SVGSVGElement {
  const drawing = document.querySelector<SVGSVGElement>(`[data-figure="${name}"] .canvas > svg`);
  if (drawing) return drawing;
  throw new Error(`“${FIGURE_TITLES[name]}” has no picture on the screen.`);
}

export function figureCaption(name: FigureName): string[] {
  const state = getState();
  const { scene, run } = state;
  const settings = run?.settings ?? scene.settings;
  const notes = [
    scene.b || scene.c ? ', with another objective' : '',
    name === 'step' || name === 'eigenvalues' ? `, at k = ${selectedIterate(state)?.k}` : '',
  ];
  const reading =
    name === 'path' ? document.querySelector('[data-figure="path"] .reading')?.textContent : null;
  return [
    `${scene.title && `${scene.title}. `}${problemTitle(scene.base)}${notes.join('')}: ${describeSettings(settings)}.`,
    ...(reading ? [reading] : []),
    ...(name === 'path' || PLOTS.some((plot) => plot === name)
      ? scene.pins.map(
          (pin, i) => `${pinStyle(i).letter} ${describeSettings(pin, [settings, ...scene.pins])}.`,
        )
      : []),
  ];
}

async function draw(name: FigureName): Promise<Standalone> {
  const plot = PLOTS.find((other) => other === name);
  if (!plot) return standalone(liveDrawing(name), FIGURE_TITLES[name], figureCaption(name));
  const { run, pinned } = getState();
  const spec = PLOT_KINDS[plot].spec(run!, pinned);
  const holder = document.body.appendChild(
    Object.assign(document.createElement('div'), { className: 'canvas offstage' }),
  );
  holder.style.fontSize = `${SLIDE.em}px`;
  const root = createRoot(holder, { identifierPrefix: 'export' });
  try {
    flushSync(() =>
      root.render(
        <LogPlot spec={spec} domain={domainOf(spec)} frame={SLIDE} description={FIGURE_TITLES[name]} />,
      ),
    );
    holder.querySelector('.cursor')?.setAttribute('d', '');
    return await standalone(holder.querySelector('svg')!, FIGURE_TITLES[name], figureCaption(name));
  } finally {
    root.unmount();
    holder.remove();
  }
}

export async function figureSvg(name: FigureName): Promise<string> {
  return (await draw(name)).source;
}

export async function figurePng(name: FigureName): Promise<Blob> {
  const { source, width, height } = await draw(name);
  const image = Object.assign(new Image(), {
    src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(source)}`,
  });
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_WIDTH, Math.round((PNG_WIDTH * height) / width));
  canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
