import { useSyncExternalStore } from 'react';

/** The window's size in rems, which is what decides how much fits in it. */
export interface Room {
  width: number;
  height: number;
}

function subscribe(onResize: () => void): () => void {
  const forget = (): void => {
    room = null;
    onResize();
  };
  addEventListener('resize', forget);
  return () => removeEventListener('resize', forget);
}

/** Kept between resizes, since measuring forces a layout. */
let room: (Room & { rootClass: string }) | null = null;

function measure(): Room {
  const root = document.documentElement;
  // Presenting changes the size of a rem.
  if (room?.rootClass !== root.className) {
    const rem = parseFloat(getComputedStyle(root).fontSize);
    room = { width: innerWidth / rem, height: innerHeight / rem, rootClass: root.className };
  }
  return room;
}

/** `decide` must return a plain value, so that a resize redraws only when the decision changes. */
export function useRoom<Decision extends string | number | boolean>(
  decide: (room: Room) => Decision,
): Decision {
  return useSyncExternalStore(subscribe, () => decide(measure()));
}
