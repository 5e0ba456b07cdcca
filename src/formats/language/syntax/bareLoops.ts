import type { Cursor } from './cursor';

/** Whether what follows is a range with no `for` before it, as in “Xᵢᵢ = 1, i = 1, …, n”. */
export function startsBareLoop(cursor: Cursor, distance: number): boolean {
  const level = cursor.ahead(distance);
  const words = level
    .map(({ kind, text }) => (kind === 'name' && text !== 'in' ? 'x' : kind === 'number' ? '1' : text))
    .join(' ');
  const isIndex = /^[ijkl]$/.test(cursor.peek(distance).text);
  const isPair = cursor.peek(distance + 2).text === ',' && /^[ijkl]$/.test(cursor.peek(distance + 1).text);
  return (
    /^x( , x)* (=|in|∈) [1x]( [-+] 1)?( , 1)*( ,)? (\.\.|:)/.test(words) ||
    (isIndex && /^x( , x)* (= 1 , 1( , 1)* ?(\n|$)|(in|∈) \{|(<|!=) x)/.test(words)) ||
    (isPair && /^\( \) (in|∈)/.test(words)) ||
    (/^1 <= x (<|<=|,) x <=/.test(words) && /^[ijkl]$/.test(level[2].text))
  );
}

/** The same with no comma before it either: “Xᵢᵢ = 1  i = 1..n”, or “(i = 1..n)”. */
export function isAtUnmarkedLoop(cursor: Cursor): boolean {
  const distance = cursor.is('(') ? 1 : 0;
  const isIndex = /^[ijk]$/.test(cursor.peek(distance).text);
  return (
    cursor.knowsWords &&
    cursor.closer === undefined &&
    cursor.token.followsSpace &&
    isIndex &&
    startsBareLoop(cursor, distance)
  );
}
