import { useEffect } from 'react';
import { create } from 'zustand';
import { type ViewName, VIEWS } from '../formats/link/scene';
import { mayHaveMeaning } from '../meaning/candidate';
import type { Problem } from '../sdp/problem';
import { useStore } from '../state/store';
import { afterFirstRun } from './afterFirstRun';

const COMMON_VIEWS = VIEWS.filter((name) => name !== 'meaning');

const useRecogniser = create<{ meaningOf?(problem: Problem): unknown }>(() => ({}));

async function loadRecogniser(): Promise<void> {
  await afterFirstRun;
  // If it cannot be fetched there is no tab, and a link that opens the view says why there.
  const { meaningOf } = await import('../meaning').catch(() => ({ meaningOf: undefined }));
  useRecogniser.setState({ meaningOf });
}

/** Whether the problem has a picture of its own. Until that is known, a link that opens the view is believed. */
function useHasMeaning(): boolean {
  const meaningOf = useRecogniser((state) => state.meaningOf);
  const candidate = useStore(({ problem }) => (mayHaveMeaning(problem) ? problem : null));
  const isOpen = useStore(({ scene }) => scene.view === 'meaning');
  useEffect(() => {
    if (candidate && !meaningOf) void loadRecogniser();
  }, [candidate, meaningOf]);
  return candidate !== null && (meaningOf ? meaningOf(candidate) !== null : isOpen);
}

/** The views that the problem has. */
export function useViews(): readonly ViewName[] {
  return useHasMeaning() ? VIEWS : COMMON_VIEWS;
}
