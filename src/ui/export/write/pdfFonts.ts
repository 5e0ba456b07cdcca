import symbols from '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff?url';
import greekItalic from '@fontsource/stix-two-text/files/stix-two-text-greek-400-italic.woff?url';
import greek from '@fontsource/stix-two-text/files/stix-two-text-greek-400-normal.woff?url';
import greekBold from '@fontsource/stix-two-text/files/stix-two-text-greek-600-normal.woff?url';
import latinItalic from '@fontsource/stix-two-text/files/stix-two-text-latin-400-italic.woff?url';
import latin from '@fontsource/stix-two-text/files/stix-two-text-latin-400-normal.woff?url';
import latinBold from '@fontsource/stix-two-text/files/stix-two-text-latin-600-normal.woff?url';
import type { jsPDF } from 'jspdf';
import type { Span } from '../sheet/sheet';
import { trueTypeOf } from './woff';

/** The faces of styles/fonts.css, in the one web format that needs no large decoder. */
const FILES = {
  'STIXTwoText-Regular': latin,
  'STIXTwoText-Italic': latinItalic,
  'STIXTwoText-SemiBold': latinBold,
  'STIXTwoText-Regular-Greek': greek,
  'STIXTwoText-Italic-Greek': greekItalic,
  'STIXTwoText-SemiBold-Greek': greekBold,
  'STIXTwoMath-Regular': symbols,
};

export type Face = keyof typeof FILES;

async function load(url: string): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error('a font could not be loaded.');
  return Array.from(trueTypeOf(await response.arrayBuffer()), (byte) => String.fromCharCode(byte)).join('');
}

export async function addFonts(pdf: jsPDF): Promise<void> {
  const add = async ([face, url]: [string, string]): Promise<void> => {
    pdf.addFileToVFS(face, await load(url));
    pdf.addFont(face, face, 'normal', undefined, 'Identity-H');
  };
  await Promise.all(Object.entries(FILES).map(add));
}

/** A span's text, cut wherever the face changes. The face is null where none has the characters. */
export function piecesOf(
  pdf: jsPDF,
  { text, isItalic, isBold }: Span,
): { text: string; face: Face | null }[] {
  const style = isItalic ? 'Italic' : isBold ? 'SemiBold' : 'Regular';
  const faces: Face[] = [`STIXTwoText-${style}`, `STIXTwoText-${style}-Greek`, 'STIXTwoMath-Regular'];
  const pieces: { text: string; face: Face | null }[] = [];
  for (const character of text.replaceAll('\u00a0', ' ')) {
    // jsPDF writes only characters of one UTF-16 unit.
    const has = (face: Face): boolean =>
      character.length === 1 &&
      pdf.setFont(face, 'normal').getFont().metadata.characterToGlyph(character.charCodeAt(0)) > 0;
    const last = pieces.at(-1);
    // A space stays with its words, which may run from right to left.
    const face = last && character === ' ' && last.face === null ? null : (faces.find(has) ?? null);
    if (last?.face === face) last.text += character;
    else pieces.push({ text: character, face });
  }
  return pieces;
}
