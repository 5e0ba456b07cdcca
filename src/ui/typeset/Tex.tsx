import { type JSX, useLayoutEffect, useRef } from 'react';
import temml from 'temml';
import 'temml/dist/Temml-Local.css';

/** TeX as MathML, built as DOM nodes and never through HTML. */
export function Tex({ tex, isDisplayed = false }: { tex: string; isDisplayed?: boolean }): JSX.Element {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(
    () => temml.render(tex, holder.current!, { displayMode: isDisplayed, throwOnError: false, wrap: 'none' }),
    [tex, isDisplayed],
  );
  return <span ref={holder} className="tex" />;
}

/** In pixels, where the page sets no --smallest-type. */
const SMALLEST_TYPE = 12;

/** A displayed formula that shrinks to fit its column, and past a point scrolls instead, and calls `onOverflow`. */
export function FittedTex({ tex, onOverflow }: { tex: string; onOverflow?(): void }): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = frame.current!;
    const fit = (): void => {
      element.style.fontSize = '';
      const style = getComputedStyle(element);
      const smallest = parseFloat(style.getPropertyValue('--smallest-type')) || SMALLEST_TYPE;
      const least = smallest / parseFloat(style.fontSize);
      // Not all of its width is in proportion to the type, so one try may leave a little over.
      for (let scale = 1; scale > least && element.scrollWidth > element.clientWidth;) {
        scale = Math.max(least, scale * (element.clientWidth / element.scrollWidth - 0.02));
        element.style.fontSize = `${scale}em`;
      }
      if (element.scrollWidth <= element.clientWidth) return element.removeAttribute('tabindex');
      element.tabIndex = 0;
      onOverflow?.();
    };
    fit();
    document.fonts.addEventListener('loadingdone', fit);
    // The parent is watched, since fitting changes this element's own size.
    const observer = new ResizeObserver(() => requestAnimationFrame(fit));
    observer.observe(element.parentElement!);
    return () => {
      document.fonts.removeEventListener('loadingdone', fit);
      observer.disconnect();
    };
  }, [tex, onOverflow]);
  return (
    <div ref={frame} className="fitted">
      <Tex tex={tex} isDisplayed />
    </div>
  );
}
