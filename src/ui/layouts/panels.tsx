import { type JSX, memo, type ReactNode } from 'react';
import { create } from 'zustand';
import { type FigureName, isView, type PlotName, type ViewName } from '../../formats/link/scene';
import { setChannel } from '../../state/channels';
import { mainFigure, showFigure } from '../../state/figures';
import { useStore } from '../../state/store';
import { Tabs } from '../controls/Tabs';
import { Deferred, deferred } from '../Deferred';
import { LivePlot } from '../plots/LivePlot';
import { Caption, ProblemCard } from '../ProblemCard';

type PanelName = FigureName | 'problem';

const LABELS: Record<PanelName, string> = {
  path: 'Path',
  step: 'Step',
  map: 'Map',
  eigenvalues: 'Eigenvalues',
  table: 'Table',
  meaning: 'Meaning',
  merit: 'Merit',
  distance: 'Distance',
  singular: 'Singular values',
  gap: 'Gap',
  neighbourhood: 'Neighbourhoods',
  decrement: 'Decrement',
  problem: 'Problem',
};

const LIVE_VIEWS = {
  path: deferred(async () => {
    setChannel.open();
    return (await import('../views/path/live/LivePath')).LivePath;
  }),
  step: deferred(async () => (await import('../views/step/LiveStep')).LiveStep),
  map: deferred(async () => (await import('../views/map/LiveMap')).LiveMap),
  eigenvalues: deferred(async () => (await import('../views/eigenvalues/LiveEigenvalues')).LiveEigenvalues),
  table: deferred(async () => (await import('../views/table/LiveTable')).LiveTable),
  meaning: deferred(async () => (await import('../views/meaning/LiveMeaning')).LiveMeaning),
} satisfies Record<ViewName, unknown>;

function contentOf(name: PanelName): ReactNode {
  if (name === 'problem')
    return (
      <div className="story">
        <Caption />
        <ProblemCard />
      </div>
    );
  if (!isView(name)) return <LivePlot name={name} />;
  const View = LIVE_VIEWS[name];
  return <View />;
}

interface PanelProps<Name> {
  label: string;
  className: string;
  offered: readonly Name[];
  shown: Name;
  onSelect(name: Name): void;
}

/** One of several figures, under their tabs. */
function Panel<Name extends PanelName>({
  label,
  className,
  offered,
  shown,
  onSelect,
}: PanelProps<Name>): JSX.Element {
  return (
    <div className={`panel ${className}`}>
      {offered.length > 1 && (
        <Tabs
          label={label}
          tabs={offered.map((name) => [name, LABELS[name]])}
          selected={shown}
          onSelect={onSelect}
        />
      )}
      <div className="view" role="tabpanel" aria-label={LABELS[shown]} data-view={shown}>
        <Deferred key={shown}>{contentOf(shown)}</Deferred>
      </div>
    </div>
  );
}

/** The figure in the main place. `guests` are offered there only while they are enlarged or watched. */
export function useMainFigure(offered: readonly FigureName[], guests: readonly FigureName[]): FigureName {
  return useStore(({ scene, watched }) => {
    const invited = guests.filter((name) => name === scene.focus || name === watched);
    return mainFigure(scene, watched, [...offered, ...invited]);
  });
}

export function MainPanel({
  offered,
  shown,
}: {
  offered: readonly FigureName[];
  shown: FigureName;
}): JSX.Element {
  const tabs = offered.includes(shown) ? offered : [...offered, shown];
  return <Panel label="Views" className="main" offered={tabs} shown={shown} onSelect={showFigure} />;
}

/** Outlives the panel, which some views take the place of. */
const useSideChoice = create<{ name: PanelName | null }>(() => ({ name: null }));

/** A second figure beside the main one. */
export function SidePanel({
  offered,
  first,
}: {
  offered: readonly PanelName[];
  first: PanelName;
}): JSX.Element {
  const chosen = useSideChoice(({ name }) => name) ?? first;
  const shown = offered.includes(chosen) ? chosen : offered[0];
  return (
    <Panel
      label="Beside it"
      className="side"
      offered={offered}
      shown={shown}
      onSelect={(name) => useSideChoice.setState({ name })}
    />
  );
}

export const PlotStack = memo(function PlotStack({ names }: { names: readonly PlotName[] }): JSX.Element {
  return (
    <div className="plots">
      {names.map((name) => (
        <LivePlot key={name} name={name} />
      ))}
    </div>
  );
});
