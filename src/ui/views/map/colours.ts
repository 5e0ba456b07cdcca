import { scaleLinear } from 'd3-scale';
import { interpolateGnBu } from 'd3-scale-chromatic';

export const SHADES = 28;
const MOST_DECADES = 10;

/** On either paper, few steps lie closest to it and many stand out most. */
const interpolateDark = scaleLinear([0, 0.3, 0.65, 1], ['#1b2823', '#21513f', '#1f6a85', '#4a86d8']);

/** Position on the colour scale. The square root gives the short runs, where the detail is, half of it. */
export function shadeOf(steps: number): number {
  return Math.min(1, Math.sqrt(Math.max(0, Math.log10(steps / 3)) / (MOST_DECADES - 0.5)));
}

export function colourAt(shade: number): string {
  const level = Math.min(SHADES - 1, Math.floor(shade * SHADES)) / SHADES;
  return `light-dark(${interpolateGnBu(0.02 + 0.9 * level)}, ${interpolateDark(level)})`;
}
