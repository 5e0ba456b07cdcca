/** Maps a setting to a position in [0, 1] and back. The sliders and the axes of the map share these. */
export interface SliderScale {
  min: number;
  max: number;
  positionOf(value: number): number;
  /** Rounded to two digits, so that what is shown, typed and linked is exactly what is run. */
  valueAt(position: number): number;
}

function sliderScale(
  min: number,
  max: number,
  warp: (value: number) => number,
  unwarp: (warped: number) => number,
): SliderScale {
  const [from, to] = [warp(min), warp(max)];
  return {
    min,
    max,
    positionOf: (value) => (warp(value) - from) / (to - from),
    valueAt: (position) => unwarp(from + Math.min(Math.max(position, 0), 1) * (to - from)),
  };
}

export function twoDigits(value: number): number {
  return Number(value.toPrecision(2));
}

function logScale(min: number, max: number): SliderScale {
  return sliderScale(min, max, Math.log, (warped) => twoDigits(Math.exp(warped)));
}

/** Logistic, with the tails drawn in by asinh so that 0.1 to 0.9 still gets over a third of the track. */
export const TAU_SCALE = sliderScale(
  0.001,
  0.99999999,
  (tau) => Math.asinh(Math.log(tau / (1 - tau)) / 2),
  (warped) => {
    const tau = 1 / (1 + Math.exp(-2 * Math.sinh(warped)));
    return tau < 0.5 ? twoDigits(tau) : Number((1 - twoDigits(1 - tau)).toFixed(12));
  },
);
export const MU_SCALE = logScale(1e-3, 1e3);
export const EPS_SCALE = logScale(1e-14, 1e-2);
export const OFFSET_SCALE = logScale(1e-6, 10);
