import type { PartName } from '../formats/link/scene';
import { useStore } from '../state/store';

/** Whether a part is on the page. An embedded page has only those that its link chooses. */
export function useShown(): (part: PartName) => boolean {
  const chosen = useStore(({ scene }) => (scene.embed ? scene.show : null));
  return (part) => chosen?.includes(part) ?? true;
}
