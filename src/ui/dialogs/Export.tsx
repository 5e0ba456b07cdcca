import { type JSX, type MouseEvent, type ReactNode, useState } from 'react';
import { PLOTS, plotsOf } from '../../formats/link/scene';
import { useStore } from '../../state/store';
import { fileStem } from '../export/download';
import {
  dataOffers,
  type DrawnName,
  MOVING,
  movingOffers,
  type Offer,
  plotOffers,
  stillOffers,
} from '../export/offers';
import { MAX_PAGES } from '../export/pages';
import { useSaving } from '../export/useSaving';
import { FIGURE_TITLES } from '../figure/titles';
import { useViews } from '../useViews';
import { SINGLE_FILE } from '../offline/singleFile';
import '../export/export.css';

/** A browser's own download would pass the service worker by, and so need the network. */
async function fetchSingleFile(): Promise<Blob> {
  const response = await fetch(SINGLE_FILE);
  if (!response.ok) throw new Error(`this host has no ${SINGLE_FILE}.`);
  return response.blob();
}

export function Export(): JSX.Element {
  const state = useStore();
  const views = useViews();
  const view = views.includes(state.scene.view) ? state.scene.view : views[0];
  const inSight = [...plotsOf(state.scene), state.scene.focus, state.watched];
  const plots = PLOTS.filter((name) => inSight.includes(name));
  const movable = [...MOVING.filter((name) => views.some((other) => other === name)), ...plots];
  const { progress, save } = useSaving();
  const [moving, setMoving] = useState(MOVING.find((name) => name === view) ?? MOVING[0]);

  const row = (title: string, offers: Offer[], label: ReactNode = title): JSX.Element => (
    <div key={title} className="export-row" role="group" aria-label={title}>
      <span>{label}</span>
      <div>
        {offers.map(([text, ending, make]) => (
          <button
            key={text}
            type="button"
            className="outlined"
            disabled={!make}
            onClick={() => make && void save(fileStem(state.problem) + ending, make)}
          >
            {text}
          </button>
        ))}
      </div>
    </div>
  );

  function saveSingleFile(event: MouseEvent): void {
    event.preventDefault();
    void save(SINGLE_FILE, fetchSingleFile);
  }

  return (
    <>
      <h3>Figures, with their legend and settings</h3>
      {view !== 'table' && row(FIGURE_TITLES[view], stillOffers(view, state))}
      {plots.map((name) => row(FIGURE_TITLES[name], plotOffers(name, state)))}
      <p className="remark">To export another view, open it first.</p>
      <h3>Iterate by iterate</h3>
      {row(
        'Iterate by iterate',
        movingOffers(moving, state),
        <select
          aria-label="Figure"
          value={moving}
          onChange={({ target }) => setMoving(target.value as DrawnName)}
        >
          {movable.map((name) => (
            <option key={name} value={name}>
              {FIGURE_TITLES[name]}
            </option>
          ))}
        </select>,
      )}
      <p className="remark" aria-live="polite">
        {progress ??
          ((state.run?.iterates.length ?? 0) > MAX_PAGES
            ? `This run is long, so it is thinned to ${MAX_PAGES} iterates, from the first to the last.`
            : 'A page or a frame for each iterate.')}
      </p>
      <h3>Data</h3>
      {Object.entries(dataOffers(state)).map(([title, offers]) => row(title, offers))}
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
