import { type ReactNode, useMemo, useState } from 'react';
import type { Outline } from '../../../../analysis/geometry/outline';
import { geometryChannel } from '../../../../state/channels';
import { useJob } from '../../../useJob';
import type { TracerProps } from '../tracer';

const channel = geometryChannel();

export function LiveTracer({ request, children }: TracerProps): ReactNode {
  const job = useMemo(() => request && { subject: null, input: request }, [request]);
  const result = useJob(channel, 'outline', job);
  const outline = request && (result?.value ?? null);
  // The quiet layers of the last window stay until the new ones arrive, or a pan would flicker.
  const [layers, setLayers] = useState<Outline['layers']>(null);
  if (outline?.layers && outline.layers !== layers) setLayers(outline.layers);
  return children(useMemo(() => outline && { ...outline, layers }, [outline, layers]));
}
