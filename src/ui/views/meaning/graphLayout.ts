import { max, range } from 'd3-array';
import { forceLink, forceManyBody, forceSimulation, forceX, forceY } from 'd3-force';
import type { Graph } from '../../../gallery/graph';
import type { Pair } from '../../../meaning/plane';

/** Up to this order the vertices stand in a ring and show their numbers. */
export const SMALL_GRAPH = 16;
const TICKS = 150;

/** A place in the unit disc for each vertex, with y up. */
export function layOutGraph({ order, edges }: Graph): Pair[] {
  if (order <= SMALL_GRAPH)
    return range(order).map((i) => [
      Math.sin((2 * Math.PI * i) / order),
      Math.cos((2 * Math.PI * i) / order),
    ]);
  const nodes = range(order).map(() => ({ x: NaN, y: NaN }));
  forceSimulation(nodes)
    .force('edges', forceLink(edges.map(({ i, j }) => ({ source: i, target: j }))))
    .force('apart', forceManyBody().strength(-60))
    .force('x', forceX())
    .force('y', forceY())
    .stop()
    .tick(TICKS);
  const reach = max(nodes, ({ x, y }) => Math.hypot(x, y))!;
  return nodes.map(({ x, y }) => [x / reach, y / reach]);
}
