import { useEffect, useRef, useState } from 'react';
import type { Camera } from './projection';

const GLIDE_MS = 320;

/** `target`, reached in a short glide when `isSmooth`. The reach changes geometrically, as a zoom should. */
export function useGlide(target: Camera, isSmooth: boolean): Camera {
  const [gliding, setGliding] = useState(target);
  const shown = useRef(target);
  const [x, y, reach] = target;
  const glides = isSmooth && !matchMedia('(prefers-reduced-motion: reduce)').matches;
  useEffect(() => {
    const from = shown.current;
    const startedAt = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const time = glides ? Math.min(1, (performance.now() - startedAt) / GLIDE_MS) : 1;
      const eased = time * (2 - time);
      const now = time === 1 ? reach : from[2] * (reach / from[2]) ** eased;
      const left = Math.abs(from[2] - reach) > 0.01 * reach ? (now - reach) / (from[2] - reach) : 1 - eased;
      shown.current = [x + left * (from[0] - x), y + left * (from[1] - y), now];
      setGliding(shown.current);
      if (time < 1) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [x, y, reach, glides]);
  return glides ? gliding : target;
}
