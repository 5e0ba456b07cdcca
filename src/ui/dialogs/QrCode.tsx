import { type JSX, useMemo, useState } from 'react';
import { encode } from 'uqr';

/** Up to this many characters a code has at most 105 modules a side, which a phone can read off a projector. */
export const MAX_QR_LENGTH = 1000;

export function QrCode({ text }: { text: string }): JSX.Element {
  const [isLarge, setIsLarge] = useState(false);
  const { size, data } = useMemo(() => encode(text, { ecc: 'L', boostEcc: true, border: 4 }), [text]);
  const modules = data
    .flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x},${y}h1v1h-1z` : '')))
    .join('');
  return (
    <button
      type="button"
      className="qr"
      aria-pressed={isLarge}
      aria-label="QR code: click to fill the screen"
      onClick={() => setIsLarge(!isLarge)}
    >
      <svg viewBox={`0 0 ${size} ${size}`} shapeRendering="crispEdges" aria-hidden>
        <rect width={size} height={size} fill="#fff" />
        <path d={modules} fill="#000" />
      </svg>
      {!isLarge && <span className="remark">QR code: click to fill the screen</span>}
    </button>
  );
}
