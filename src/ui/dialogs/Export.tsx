import type { JSX, MouseEvent } from 'react';
import { writeJson } from '../../formats/json';
import { type FigureName, PLOTS } from '../../formats/link/scene';
import { originalParts } from '../../formats/namedValues';
import { writeCsv, writeReport } from '../../formats/report';
import { writeCsdpSolution } from '../../formats/sdpa/point';
import { writeSdpa } from '../../formats/sdpa/problem';
import { messageOf } from '../../sdp/inputError';
import { getState, openDialog, showAlert, useStore } from '../../state/store';
import { download, fileStem } from '../export/download';
import { figureCaption, figurePng, figureSvg } from '../export/figure';
import { writePgfplots } from '../export/pgfplots';
import { FIGURE_TITLES } from '../figure/titles';
import { PLOT_KINDS } from '../plots/kinds';

/** A button's text, the end of its file name, and what goes in the file; false where there is nothing to write. */
type Offer = [
  label: string,
  ending: string,
  make: false | null | undefined | (() => string | Promise<string | Blob>),
];

async function save(ending: string, make: () => string | Promise<string | Blob>): Promise<void> {
  try {
    download(fileStem(getState().problem) + ending, await make());
  } catch (error) {
    openDialog(null);
    showAlert(`Nothing was exported: ${messageOf(error)}`);
  }
}

const SINGLE_FILE = 'centralpath.html';

/** A browser's own download would pass the service worker by, and so need the network. */
async function saveSingleFile(event: MouseEvent): Promise<void> {
  event.preventDefault();
  download(SINGLE_FILE, await (await fetch(SINGLE_FILE)).blob());
}

function Row({ title, offers }: { title: string; offers: Offer[] }): JSX.Element {
  return (
    <div className="export-row" role="group" aria-label={title}>
      <span>{title}</span>
      {offers.map(([label, ending, make]) => (
        <button
          key={label}
          type="button"
          className="outlined"
          disabled={!make}
          onClick={() => make && void save(ending, make)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

export function Export(): JSX.Element {
  const { problem, run, pinned, readingWarnings, scene } = useStore();
  const hasIterates = run !== null && run.iterates.length > 0;
  const point = run?.verdict?.point;
  const pictures = (name: FigureName, isReady: boolean): Offer[] => [
    ['SVG', `-${name}.svg`, isReady && (() => figureSvg(name))],
    ['PNG', `-${name}.png`, isReady && (() => figurePng(name))],
  ];
  return (
    <>
      <h3>Figures, with their legend and settings</h3>
      {scene.view !== 'table' && (
        <Row title={FIGURE_TITLES[scene.view]} offers={pictures(scene.view, true)} />
      )}
      {PLOTS.map((name) => (
        <Row
          key={name}
          title={FIGURE_TITLES[name]}
          offers={[
            ...pictures(name, hasIterates),
            [
              'pgfplots',
              `-${name}.tex`,
              hasIterates &&
                (() =>
                  writePgfplots(PLOT_KINDS[name], run, pinned, FIGURE_TITLES[name], figureCaption(name))),
            ],
          ]}
        />
      ))}
      <p className="remark">To export another view, open it first.</p>
      <h3>Data</h3>
      <Row
        title="Problem"
        offers={[
          ['SDPA sparse', '.dat-s', () => writeSdpa(problem)],
          ['JSON', '.json', () => writeJson(problem)],
        ]}
      />
      <Row
        title="Iterates"
        offers={[
          ['CSV', '-iterates.csv', hasIterates && (() => writeCsv(run.problem, run))],
          ['JSON', '-iterates.json', run && (() => writeReport(run.problem, run, readingWarnings))],
        ]}
      />
      <Row
        title={
          run?.verdict?.status === 'optimal' || !point ? 'Solution' : 'Final point, which is not optimal'
        }
        offers={[
          [
            'CSDP format',
            '.sol',
            point && (() => writeCsdpSolution(run.problem, originalParts(run.problem, run, point))),
          ],
        ]}
      />
      {import.meta.env.MODE === 'production' && (
        <p className="remark">
          For a hall with no network:{' '}
          <a href={SINGLE_FILE} download onClick={saveSingleFile}>
            the whole page as one file
          </a>
          .
        </p>
      )}
    </>
  );
}
