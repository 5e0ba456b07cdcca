export interface Graph {
  order: number;
  /** Each pair once, with i < j. */
  edges: { i: number; j: number; weight: number }[];
}
