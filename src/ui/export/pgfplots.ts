import type { RunRecord } from '../../analysis/record';
import { escapeTex } from '../../formats/tex';
import { decadeTicks } from '../figure/labels';
import type { Marker } from '../figure/marks';
import { domainOf, type Plot, type Sample, type Series } from '../plots/spec';

/** The light theme's colours. */
const COLOURS: Record<string, string> = {
  run: '0B63A8',
  path: '00795A',
  bound: '6F6690',
  outside: 'C2410C',
  warning: '946200',
  quiet: '5B636B',
  x: '4B3FB5',
  z: '6B6B00',
  pin1: 'B0458A',
  pin2: '00798C',
  pin3: '7A5C2E',
  pin4: '5A4FCF',
};

const MARKS: Partial<Record<Marker, string>> = {
  dot: '*',
  ring: 'o',
  square: 'square*',
  diamond: 'diamond*',
  wedge: 'triangle*',
  pentagon: 'pentagon*',
  triangle: 'triangle, mark size=3.6pt',
  cross: 'x, mark size=2.4pt',
  hollow: 'diamond, mark size=2.2pt',
};

const LEGEND_ENTRIES: Record<string, string> = {
  epsilon: '$\\varepsilon$',
  envelope: 'envelope (3.23)',
  mu: '$\\mu_k$',
  before: 'before the step',
  merit: 'after the step',
  'convergence radius': '$\\sigma_{\\min}/2$',
  'halving radius': '$\\sigma_{\\min}^2/8\\sigma_{\\max}$',
  'theorem sigmaMax': 'Theorem 3.3, estimated',
  sigmaMaxPath: 'on the path',
  'sigmaMax, inside the cone': '$\\sigma_{\\min}$, $\\sigma_{\\max}$ at the iterates',
};
const WITHOUT_ENTRY = /^(merit|distance), inside|^sigmaMin|^theorem sigmaMin/;

const SYMBOLS: Record<string, string> = {
  τ: '$\\tau$',
  μ: '$\\mu$',
  ε: '$\\varepsilon$',
  '₀': '$_0$',
  '×': '$\\times$',
  '−': '$-$',
};

/** pdfLaTeX stops at a character that it has no glyph for, so anything beyond Latin letters becomes a question mark. */
function texText(text: string): string {
  return escapeTex(text)
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => `$^{${power.normalize('NFKC').replace('−', '-')}}$`)
    .replace(/[^ -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ý]/gu, (character) => SYMBOLS[character] ?? '?');
}

export function writePgfplots(
  plot: Plot,
  run: RunRecord,
  pins: readonly RunRecord[],
  title: string,
  caption: string[],
): string {
  const spec = plot.spec(run, pins);
  const { isLinear, lastK, low, high, hasFloor } = domainOf(spec);
  const gap = hasFloor ? 0.06 * (high - low) : 0;
  const [floor, bottom, top] = [low - gap, low - 1.7 * gap, high].map((at) =>
    isLinear ? at.toExponential(6) : (10 ** at).toExponential(3),
  );
  // TeX's arithmetic overflows on coordinates far outside the axis.
  const isDrawable = (value: number): boolean => isLinear || Math.log10(value) > low - 3 * (high - low);
  const coordinates = (samples: Sample[]): string =>
    samples
      .map(
        ([k, value], i) =>
          `(${k},${value === 0 && !isLinear ? floor : value !== null && isDrawable(value) ? value.toExponential(6) : 'nan'})${i % 4 === 3 ? '\n  ' : ' '}`,
      )
      .join('');

  const listed = new Set<string>();
  const addPlot = (options: string[], samples: Sample[], entry: string | null, closing = ''): string => {
    const isListed = entry !== null && !listed.has(entry);
    if (isListed) listed.add(entry);
    const line = `\\addplot[${[...options, ...(isListed ? [] : ['forget plot'])].join(', ')}] coordinates {\n  ${coordinates(samples)}}${closing};`;
    return isListed ? `${line}\n\\addlegendentry{${entry}}` : line;
  };
  const bands = spec.band.map(({ isGuaranteed, samples }) => {
    const edge = (side: 1 | 2): Sample[] =>
      samples.map((sample) => [sample[0], Math.max(sample[side], Number(bottom))]);
    const fill = isGuaranteed ? 'fill=cpbound!18' : 'pattern=north east lines, pattern color=cpbound!45';
    return addPlot(
      ['draw=none', 'area legend', fill],
      [...edge(1), ...edge(2).toReversed()],
      isGuaranteed ? (spec.bandName ?? null) : 'not guaranteed',
      ' -- cycle',
    );
  });
  const curve = ({ name, texName, tone, dash, marker, samples }: Series): string[] => {
    if ((!dash && !marker) || samples.every(([, value]) => value === null)) return [];
    const options = [
      `cp${tone}`,
      dash ? `${name === 'halving radius' ? 'dashdotted' : dash}, thick` : 'only marks',
      `mark=${marker ? MARKS[marker] : 'none'}`,
    ];
    return [
      addPlot(
        options,
        samples,
        texName === null || WITHOUT_ENTRY.test(name)
          ? null
          : (texName ?? LEGEND_ENTRIES[name] ?? name.replace(/^\w+, (?=outside)/, '')),
      ),
    ];
  };

  const axis = isLinear ? 'axis' : 'semilogyaxis';
  return [
    '% Compiles as it is. To use it in a document, copy the colours and the tikzpicture.',
    '\\documentclass[border=6pt]{standalone}',
    '\\usepackage{pgfplots}',
    '\\usetikzlibrary{patterns}',
    '\\pgfplotsset{compat=1.16}',
    ...Object.entries(COLOURS).map(([tone, colour]) => `\\definecolor{cp${tone}}{HTML}{${colour}}`),
    '\\begin{document}',
    '\\begin{tikzpicture}',
    `\\begin{${axis}}[width=11cm, height=7cm, title={${title}}, xlabel={$k$}, ylabel={${plot.axisLabel}},`,
    `  xmin=0, xmax=${lastK}, enlarge x limits=0.02, ymin=${bottom}, ymax=${top}, unbounded coords=jump,`,
    ...(isLinear ? [] : [`  ytickten={${decadeTicks(low, high, 7).join(',')}},`]),
    ...(hasFloor
      ? [`  extra y ticks={${floor}}, extra y tick labels={$\\approx0$}, extra y tick style={grid=major},`]
      : []),
    '  mark size=1.3pt, legend cell align=left, legend style={at={(1.03,1)}, anchor=north west, draw=none, font=\\small}]',
    ...bands,
    ...spec.series.flatMap(curve),
    `\\end{${axis}}`,
    `\\node[anchor=north west, text width=15cm, font=\\footnotesize] at (current bounding box.south west) {${caption.map(texText).join(' ')}};`,
    '\\end{tikzpicture}',
    '\\end{document}',
    '',
  ].join('\n');
}
