import { textWidth } from '../typeset/segments';

const SVG = 'http://www.w3.org/2000/svg';
const INHERITED = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linejoin',
  'stroke-linecap',
  'paint-order',
];

/** The computed look as plain attributes, which slide programs understand better than style sheets. */
function withStyleInlined(live: Element, inherited: CSSStyleDeclaration | null): Element {
  const copy = live.cloneNode(false) as Element;
  const style = getComputedStyle(live);
  for (const name of copy.getAttributeNames())
    if (/^(class|style|tabindex|role|aria-|data-)/.test(name)) copy.removeAttribute(name);
  for (const property of INHERITED) {
    const value = style.getPropertyValue(property);
    if (value !== inherited?.getPropertyValue(property))
      copy.setAttribute(property, value.replace(/url\("[^#]*(#[^"]*)"\)/, 'url($1)').replaceAll('px', ''));
  }
  if (style.opacity !== '1') copy.setAttribute('opacity', style.opacity);
  for (const child of live.childNodes) {
    if (!(child instanceof Element)) copy.append(child.cloneNode());
    else if (!child.matches('.surface')) copy.append(withStyleInlined(child, style));
  }
  return copy;
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(reader.result as string));
    reader.readAsDataURL(blob);
  });
}

/** The page's text fonts, inside the file. Without them a viewer falls back on Times, which has much the same widths. */
async function embeddedFonts(): Promise<string> {
  const faces = [...document.styleSheets]
    .flatMap((sheet) => [...sheet.cssRules])
    .filter(
      (rule): rule is CSSFontFaceRule =>
        rule instanceof CSSFontFaceRule &&
        /STIX Two Text/.test(rule.cssText) &&
        !/font-weight: 600/.test(rule.cssText),
    );
  const embed = async (face: CSSFontFaceRule): Promise<string> => {
    const [source, url] = /url\("([^"]+)"\)/.exec(face.cssText)!;
    const response = await fetch(new URL(url, face.parentStyleSheet?.href ?? location.href));
    return face.cssText.replace(source, `url("${await dataUrl(await response.blob())}")`);
  };
  return (await Promise.allSettled(faces.map(embed)))
    .map((result) => (result.status === 'fulfilled' ? result.value : ''))
    .join('\n');
}

function element(name: string, attributes: Record<string, string | number>, text = ''): Element {
  const created = document.createElementNS(SVG, name);
  for (const [key, value] of Object.entries(attributes)) created.setAttribute(key, String(value));
  // XML has no way to write most control characters.
  created.textContent = text.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
  return created;
}

function wrap(text: string, ems: number): string[] {
  const lines = [''];
  for (const word of text.replaceAll(' = ', '\u00a0=\u00a0').match(/[^ ]{1,40}/gu) ?? []) {
    if (lines.at(-1) && 1.08 * textWidth(`${lines.at(-1)} ${word}`) > ems) lines.push(word);
    else lines[lines.length - 1] += (lines.at(-1) && ' ') + word;
  }
  return lines;
}

export interface Standalone {
  source: string;
  width: number;
  height: number;
}

/** A drawing of the page as a file that needs nothing else, under a title and above its caption. */
export async function standalone(
  drawing: SVGSVGElement,
  title: string,
  caption: string[],
): Promise<Standalone> {
  const style = getComputedStyle(drawing);
  const em = parseFloat(style.fontSize);
  const inner = { width: drawing.width.baseVal.value, height: drawing.height.baseVal.value };
  const lines = caption.flatMap((paragraph) => wrap(paragraph, inner.width / em));
  const top = 3 * em;
  const [width, height] = [inner.width + 2 * em, top + inner.height + (1.3 * lines.length + 1.3) * em].map(
    Math.ceil,
  );
  const ink = { fill: style.color, x: em };

  const root = element('svg', {
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    'font-family': style.fontFamily,
    'font-size': em,
  });
  const body = element('g', { transform: `translate(${em},${top})` });
  const solid = drawing.parentElement?.querySelector('canvas');
  if (solid)
    body.append(
      element('image', {
        href: solid.toDataURL(),
        x: solid.offsetLeft,
        y: solid.offsetTop,
        width: solid.offsetWidth,
        height: solid.offsetHeight,
      }),
    );
  body.append(
    ...[...drawing.children]
      .filter((child) => !child.matches('.surface'))
      .map((child) => withStyleInlined(child, null)),
  );
  root.append(
    element('title', {}, title),
    element('rect', { width, height, fill: getComputedStyle(document.body).backgroundColor }),
    element('text', { ...ink, y: 2 * em, 'font-size': 1.3 * em }, title),
    body,
    ...lines.map((line, i) =>
      element('text', { ...ink, y: top + inner.height + (1.3 * i + 1.6) * em }, line),
    ),
  );
  root.prepend(element('style', {}, await embeddedFonts()));
  return {
    source: `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(root)}\n`,
    width,
    height,
  };
}
