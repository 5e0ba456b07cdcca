import type { JSX } from 'react';
import { VIEWS } from '../formats/link/scene';
import { changeScene, useStore } from '../state/store';
import { Tabs } from './controls/Tabs';
import { Deferred, deferred } from './Deferred';
import { useShown } from './useShown';

const VIEW_KINDS = {
  path: { label: 'Path', View: deferred(async () => (await import('./views/path/live/LivePath')).LivePath) },
  step: { label: 'Step', View: deferred(async () => (await import('./views/step/LiveStep')).LiveStep) },
  map: { label: 'Map', View: deferred(async () => (await import('./views/map/LiveMap')).LiveMap) },
  eigenvalues: {
    label: 'Eigenvalues',
    View: deferred(async () => (await import('./views/eigenvalues/LiveEigenvalues')).LiveEigenvalues),
  },
  table: { label: 'Table', View: deferred(async () => (await import('./views/table/LiveTable')).LiveTable) },
};

export function Views(): JSX.Element {
  const focus = useStore(({ scene }) => scene.focus);
  const wanted = useStore(({ scene }) => VIEWS.find((name) => name === scene.focus) ?? scene.view);
  const offered = VIEWS.filter(useShown());
  const view = offered.includes(wanted) ? wanted : offered[0];
  const { label, View } = VIEW_KINDS[view];
  return (
    <div className="views">
      {offered.length > 1 && (
        <Tabs
          label="Views"
          tabs={offered.map((name) => [name, VIEW_KINDS[name].label])}
          selected={view}
          onSelect={(name) => changeScene({ view: name, focus: focus && name })}
        />
      )}
      <div className="view" role="tabpanel" aria-label={label} data-view={view}>
        <Deferred key={view}>
          <View />
        </Deferred>
      </div>
    </div>
  );
}
