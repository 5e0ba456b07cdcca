import type { Problem } from '../sdp/problem';

/** A problem as read, with what its owner should know about how it was understood. */
export interface Reading {
  problem: Problem;
  warnings: string[];
}
