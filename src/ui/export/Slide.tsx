import type { JSX } from 'react';
import type { Iterate } from '../../analysis/iterate';
import { PLOTS } from '../../formats/link/scene';
import { isPaperMethod } from '../../solver/settings';
import { formatCount, formatNumber } from '../../text/numbers';
import type { Frame } from '../figure/Canvas';
import { FIGURE_TITLES } from '../figure/titles';
import { PLOT_KINDS } from '../plots/kinds';
import { LogPlot } from '../plots/LogPlot';
import { domainOf, type PlotSpec } from '../plots/spec';
import { Label } from '../typeset/Rich';
import { Drawing } from '../views/Drawing';
import { inequalitiesFor } from '../views/step/inequalities';
import { captionOf } from './caption';
import { PROOF_WIDTH, ProofTable } from './ProofTable';
import { fontOf, widthOf } from './sheet/fonts';
import type { FigureSubject } from './subject';
import { wrap } from './wrap';

export const SLIDE: Frame = { width: 1024, height: 576, em: 19 };
const MARGIN = 22;
const HEADING = { size: 25, height: 58 };
const CAPTION = { size: 16, leading: 21 };
const PROOF_EM = 15.5;

interface Props {
  subject: FigureSubject;
  /** Without one, the whole run is shown. */
  selected?: Iterate;
}

/** The plot with its runs drawn only as far as k. Bounds stay whole. */
function revealed(spec: PlotSpec, k: number): PlotSpec {
  const series = spec.series.map((one) =>
    /^(run|outside|warning|pin|[xz]$)/.test(one.tone)
      ? { ...one, samples: one.samples.filter(([at]) => at <= k) }
      : one,
  );
  return { ...spec, series };
}

function Figure({ subject, selected, frame }: Props & { frame: Frame }): JSX.Element {
  const { run, pins } = subject;
  const plot = PLOTS.find((name) => name === subject.name);
  if (!plot || !selected) return <Drawing {...subject} selected={selected} frame={frame} />;
  const spec = PLOT_KINDS[plot].spec(run, pins);
  const shown = selected === run.iterates.at(-1) ? spec : revealed(spec, selected.k);
  return (
    <LogPlot
      spec={shown}
      domain={domainOf(spec)}
      frame={frame}
      description={FIGURE_TITLES[plot]}
      selectedK={selected.k}
    />
  );
}

/** A figure under its title and above its caption. Only the figure and the number of its iterate depend on `selected`. */
export function Slide({ subject, selected }: Props): JSX.Element {
  const { name, run } = subject;
  const { width, height, em } = SLIDE;
  const inner = width - 2 * MARGIN;
  const caption = captionOf(subject);
  const problem = wrap(caption.problem, inner, CAPTION.size);
  const indent = problem.end + 0.6 * CAPTION.size;
  const notes = wrap(caption.notes, inner, CAPTION.size, indent);
  // The notes go on from the last line of the problem's name.
  const shared = problem.lines.length - 1;
  const lineAt = (line: number): number =>
    height - MARGIN - (shared + notes.lines.length - 1 - line) * CAPTION.leading;

  const hasProof = name === 'step' && isPaperMethod(run.settings);
  const measured = hasProof && selected && run.diagnostics.get(selected.k);
  const proofWidth = hasProof ? PROOF_WIDTH * PROOF_EM : 0;
  const frame = { width: inner - (proofWidth && proofWidth + em), height: lineAt(-1) - HEADING.height, em };
  return (
    <>
      <div
        className="canvas"
        style={{ left: MARGIN, top: HEADING.height, width: frame.width, height: frame.height, fontSize: em }}
      >
        <Figure subject={subject} selected={selected} frame={frame} />
      </div>
      <svg width={width} height={height} fontSize={em}>
        <text x={MARGIN} y={MARGIN + 0.7 * HEADING.size} fontSize={HEADING.size} fontWeight={600}>
          {FIGURE_TITLES[name]}
        </text>
        {selected && (
          <Label
            x={MARGIN + widthOf(FIGURE_TITLES[name], fontOf({ size: HEADING.size, isBold: true })) + 1.5 * em}
            y={MARGIN + 0.7 * HEADING.size - 0.3 * em}
            text={`k = ${formatCount(selected.k)},\u2002μ = ${formatNumber(selected.mu, 3)}`}
          />
        )}
        {measured && (
          <ProofTable
            inequalities={inequalitiesFor(run, selected, measured)}
            left={width - MARGIN - proofWidth}
            top={HEADING.height}
            em={PROOF_EM}
          />
        )}
        <g fontSize={CAPTION.size}>
          {problem.lines.map((line, i) => (
            <text key={i} x={MARGIN} y={lineAt(i)} dy="0.3em">
              {line}
            </text>
          ))}
          {notes.lines.map((line, i) => (
            <Label
              key={i}
              className="quiet"
              x={MARGIN + (i === 0 ? indent : 0)}
              y={lineAt(shared + i)}
              text={line}
            />
          ))}
        </g>
      </svg>
    </>
  );
}
