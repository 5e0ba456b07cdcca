import { expect, test } from 'vitest';
import { readEdgeList } from './edgeList';

const summary = (text) => {
  const { order, edges } = readEdgeList(text);
  return `${order}: ${edges.map(({ i, j, weight }) => `${i + 1}-${j + 1}${weight === 1 ? '' : `@${weight}`}`).join(' ')}`;
};

test.each([
  ['G-set', '4 2\n1 2 1\n2 3 -1', '4: 1-2 2-3@-1'],
  ['G-set with one edge', '3 1\n1 2 5', '3: 1-2@5'],
  ['G-set without weights', '3 3\n1 2\n2 3\n3 1', '3: 1-2 2-3 1-3'],
  ['G-set with more edges than vertices', '4 5\n1 2\n2 3\n3 4\n4 1\n1 3', '4: 1-2 2-3 3-4 1-4 1-3'],
  ['G-set counted from 0', '3 2\n0 1 1\n1 2 1', '3: 1-2 2-3'],
  ['CSDP', '5\n2\n1 2\n2 3', '5: 1-2 2-3'],
  ['DIMACS shortest paths', 'p sp 3 4\na 1 2 7\na 2 1 7\na 2 3 1\na 3 2 1', '3: 1-2@7 2-3'],
  ['DIMACS with edges in a comment', 'c not (e 1 3), e 1 3\np edge 3 1\ne 1 2', '3: 1-2'],
  ['a comment with no header', 'c path\n1 2\n2 3', '3: 1-2 2-3'],
  ['a vertex called c', 'a b\nc a', '3: 1-2 1-3'],
  ['a comment of slashes', '1 2 // was 1-3\n2 3', '3: 1-2 2-3'],
  ['a table with a heading', 'source,target\n1,2\n2,3', '3: 1-2 2-3'],
  ['Matrix Market', '%%MatrixMarket matrix coordinate pattern symmetric\n4 4 2\n2 1\n3 2', '4: 1-2 2-3'],
  ['a first edge with no weight', '1 2\n2 3 0.5', '3: 1-2 2-3@0.5'],
])('reads %s', (_name, text, expected) => expect(summary(text)).toBe(expected));

test.each([
  ['p edge 3 3\ne 1 2\ne 2 3', /line 1: .*3 edges, but the list has 2/],
  ['p edge 3 1\ne 1 4', /line 2: there is no vertex “4”/],
  ['p edge 3 1\n1 2', /line 2: in a DIMACS graph/],
  ['4 3\n1 2 1\n2 3 1', /line 1: .*3 edges, but the list has 2/],
  ['4\n3\n1 2\n2 3', /line 1: .*3 edges, but the list has 2/],
  ['3 2\n1 2\n1 3', /line 1: .*could be an edge/],
  ['5\n1 2\n2 3', /line 1: .*could be a vertex/],
])('refuses %j', (text, message) => expect(() => readEdgeList(text)).toThrow(message));
