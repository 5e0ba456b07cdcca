import type { Kernels } from './kernels';
import { plainKernels } from './plain';
import compiled from './simd.as.base64';

export function simdKernels(): Kernels {
  const bytes = Uint8Array.from(atob(compiled), (byte) => byte.charCodeAt(0));
  return new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports as unknown as Kernels;
}

/** A locked-down browser, or a host's content security policy, may forbid WebAssembly. */
function fastestKernels(): Kernels {
  try {
    return simdKernels();
  } catch {
    return plainKernels();
  }
}

export const kernels = fastestKernels();
