export interface Segment {
  text: string;
  isItalic: boolean;
  script: 'sub' | 'sup' | null;
}

const SCRIPT = /([_^])(?:\{([^}]*)\}|([\p{L}\d₀]+))/gu;
/** A Greek letter, or a Latin letter that stands alone and is not the article. */
const VARIABLE = /([α-ω]|(?<![A-Za-z’'(])(?:[b-zB-Z]|A(?! [a-z]{2})|ZX)(?![A-Za-z’']))/u;

/** Light mathematics in running text: σ_min, s_{τμ}, 10^{−8}, with variables in italics. */
export function segmentsOf(text: string): Segment[] {
  const segments: Segment[] = [];
  const add = (piece: string, script: Segment['script']): void =>
    piece
      .split(VARIABLE)
      .forEach((part, i) => part && segments.push({ text: part, isItalic: i % 2 === 1, script }));
  let at = 0;
  for (const match of text.matchAll(SCRIPT)) {
    add(text.slice(at, match.index), null);
    add(match[2] ?? match[3], match[1] === '_' ? 'sub' : 'sup');
    at = match.index + match[0].length;
  }
  add(text.slice(at), null);
  return segments;
}

function characterWidth(character: string): number {
  if (/[ .,:;()ijltfr/\u00a0₀-₉ᵢ⁰¹²³⁴-⁹⁻]/.test(character)) return 0.3;
  return /[A-Zmw=×−+≈≤≥∈]/.test(character) ? 0.72 : 0.5;
}

/** An estimate in ems, good to a few percent, that needs neither a layout nor a loaded font. */
export function textWidth(text: string): number {
  let width = 0;
  for (const { text: piece, script } of segmentsOf(text)) {
    for (const character of piece) width += (script ? 0.75 : 1) * characterWidth(character);
  }
  return width;
}
