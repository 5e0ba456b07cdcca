export interface Piece {
  text: string;
  isTex: boolean;
}

const DISPLAYED = /(?<!\\)(\$\$(?:\\[^]|[^\\$])+\$\$)/;
const INLINE = /(?<!\\)\$((?:\\[^]|[^\\$])+)\$/;

/** An empty line ends a paragraph, and a $$displayed formula$$ is one of its own. */
export function paragraphsOf(text: string): string[] {
  return text
    .split(DISPLAYED)
    .flatMap((part, i) => (i % 2 === 1 ? [part] : part.split(/\n\s*\n/)))
    .map((paragraph) => paragraph.replace(/\s+/g, ' ').trim())
    .filter(Boolean);
}

export function isDisplayed(paragraph: string): boolean {
  return DISPLAYED.exec(paragraph)?.[0] === paragraph;
}

/** The words and formulas of a paragraph. A dollar sign is itself when it has no partner, or is written \$. */
export function piecesOf(paragraph: string): Piece[] {
  if (isDisplayed(paragraph)) return [{ text: paragraph.slice(2, -2), isTex: true }];
  return paragraph
    .split(INLINE)
    .map((text, i) =>
      i % 2 === 1 ? { text, isTex: true } : { text: text.replaceAll('\\$', '$'), isTex: false },
    );
}
