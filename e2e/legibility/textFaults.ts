/**
 * Runs in the page. Lists the text that is too small, is cut off, spills out of its place or overlaps other text,
 * and, unless `mayScroll`, whatever scrolls.
 */
export function textFaults({ smallest, mayScroll }) {
  const PLACES = 'figure, section, header, button, .story, .verdict, .step-summary, td, th';
  const faults = new Set();
  const styleOf = (element) => getComputedStyle(element);
  const sizeOf = (element) => parseFloat(styleOf(element).fontSize);
  const nameOf = (element) => `“${element.textContent.trim().slice(0, 40)}”`;
  const ancestors = (element) =>
    element === document.body ? [] : [element, ...ancestors(element.parentElement)];
  const exceeds = (box, frame, from, to) => box[from] < frame[from] - 1 || box[to] > frame[to] + 1;
  const isShown = (element) =>
    element.checkVisibility() &&
    !element.closest('select, textarea, title, style, script, noscript') &&
    !ancestors(element).some((other) => styleOf(other).clipPath === 'inset(50%)');

  /** A line's box is taller than its ink. */
  function ink({ left, right, top, bottom }, element) {
    const isTurned = element.closest('text')?.getAttribute('transform')?.includes('rotate');
    const [x, y, half] = [(left + right) / 2, (top + bottom) / 2, 0.38 * sizeOf(element)];
    return isTurned
      ? { left: x - half, right: x + half, top, bottom }
      : { left, right, top: y - half, bottom: y + half };
  }

  /** Whether any of it is in sight. Only a vertical scroll or an ellipsis may hide text. */
  function checkClipping(box, element, owner) {
    for (const holder of ancestors(element)) {
      const { overflowX, overflowY, contain, textOverflow } = styleOf(holder);
      const frame = holder.getBoundingClientRect();
      if (textOverflow === 'ellipsis') box.right = Math.min(box.right, frame.right);
      const isOutside = exceeds(box, frame, 'top', 'bottom');
      if (isOutside && /auto|scroll/.test(overflowY)) return false;
      const clips = overflowX !== 'visible' || contain === 'strict';
      if (!clips && !holder.matches(PLACES)) continue;
      // Scripts may overhang a row.
      if (exceeds(box, frame, 'left', 'right') || (isOutside && !holder.matches('td, th')))
        faults.add(`${nameOf(owner)} ${clips ? 'is cut off' : 'spills out of its place'}`);
    }
    return true;
  }

  const pieces = [];
  const walker = document.createTreeWalker(
    document.querySelector('dialog[open]') ?? document.body,
    NodeFilter.SHOW_TEXT,
  );
  while (walker.nextNode()) {
    const element = walker.currentNode.parentElement;
    if (!/[^\s\p{C}]/u.test(walker.currentNode.data) || !isShown(element)) continue;
    const owner =
      element.closest('text, math') ??
      ancestors(element).find((other) => styleOf(other).display !== 'inline');
    const size = sizeOf(
      element.closest('text, math') ?? element.closest('sub, sup')?.parentElement ?? element,
    );
    if (size < smallest - 0.05) faults.add(`${nameOf(owner)} is only ${size.toFixed(1)}px`);
    const range = document.createRange();
    range.selectNodeContents(walker.currentNode);
    // What sticks to the edge of a scroller lies over the rest on purpose.
    const layer = ancestors(element).find((other) => styleOf(other).position === 'sticky');
    for (const line of range.getClientRects()) {
      const box = ink(line, element);
      if (checkClipping(box, element, owner)) pieces.push({ ...box, owner, layer });
    }
  }
  pieces.forEach((a, i) => {
    for (const b of pieces.slice(i + 1)) {
      const meet =
        a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
      if (meet && a.owner !== b.owner && a.layer === b.layer)
        faults.add(`${nameOf(a.owner)} overlaps ${nameOf(b.owner)}`);
    }
  });

  const ruler = new OffscreenCanvas(1, 1).getContext('2d');
  for (const field of document.querySelectorAll('input.number, select')) {
    if (!field.checkVisibility()) continue;
    const { fontSize, fontFamily, paddingLeft } = styleOf(field);
    const [text, arrow] = field.matches('select') ? [field.selectedOptions[0].text, 18] : [field.value, 0];
    ruler.font = `${fontSize} ${fontFamily}`;
    if (ruler.measureText(text).width > field.clientWidth - 2 * parseFloat(paddingLeft) - arrow + 1)
      faults.add(`“${text}” does not fit its field`);
    if (sizeOf(field) < smallest - 0.05) faults.add(`“${text}” is only ${fontSize}`);
  }

  for (const canvas of document.querySelectorAll('.canvas:empty'))
    faults.add(`${nameOf(canvas.closest('figure'))} has no room to be drawn`);
  const page = document.documentElement;
  if (page.scrollWidth > page.clientWidth) faults.add('the page scrolls sideways');
  for (const element of mayScroll ? [] : [page, ...document.body.querySelectorAll('*')]) {
    const scrolls = element === page || /auto|scroll/.test(styleOf(element).overflowY);
    if (scrolls && element.scrollHeight > element.clientHeight + 1)
      faults.add(
        `${element.className || 'the page'} scrolls by ${element.scrollHeight - element.clientHeight}px`,
      );
  }
  return [...faults];
}
