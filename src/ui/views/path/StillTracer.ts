import type { ReactNode } from 'react';
import { drawOutline, type Outline, type OutlineRequest } from '../../../analysis/geometry/outline';
import type { TracerProps } from './tracer';

/** The frames of an animation mostly share one window. */
let last: { pencil: OutlineRequest['pencil']; window: string; outline: Outline | null } | null = null;

/** Traces while it renders, so that the first rendering is the whole picture. */
export function StillTracer({ request, children }: TracerProps): ReactNode {
  return children(request && outlineOf(request));
}

function outlineOf(request: OutlineRequest): Outline | null {
  const window = JSON.stringify(request.window);
  if (last?.pencil !== request.pencil || last.window !== window)
    last = { pencil: request.pencil, window, outline: [...drawOutline(request)].findLast(Boolean) ?? null };
  return last.outline;
}
