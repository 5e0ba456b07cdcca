import type { JSX } from 'react';
import type { Pixel, Rectangle } from '../../figure/Canvas';
import { Handle } from '../../figure/Handle';
import { Label } from '../../typeset/Rich';
import type { Viewpoint } from './useViewpoint';

interface Props {
  box: Rectangle;
  em: number;
  /** Of the direction in which the objective improves, clockwise from the right. */
  angle: number;
  /** On an interval the objective can only point up or down. */
  isTwoWay: boolean;
  onTurn(angle: number): void;
}

const KEY_TURN = Math.PI / 60;

/** The corner that the dial takes up, label included. An interval's run starts on the left, so it goes right. */
export function compassBox({ area, em }: Viewpoint, isInterval: boolean): Rectangle {
  const side = (area.right - area.left < 26 * em ? 4.4 : 5.4) * em;
  const left = isInterval ? area.right - side : area.left;
  const top = isInterval ? (area.top + area.bottom - side) / 2 : area.top;
  return { left, right: left + side, top, bottom: top + side + em };
}

/** The objective's arrow. It has a dial of its own, so that it stays under the hand while the path sweeps. */
export function Compass({ box, em, angle, isTwoWay, onTurn }: Props): JSX.Element {
  const half = (box.right - box.left) / 2;
  const [x, y, radius] = [box.left + half, box.top + half, half - 0.9 * em];
  const tip: Pixel = [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  return (
    <g className="objective">
      <circle className="dial" cx={x} cy={y} r={radius} />
      <path className="line" d={`M${x},${y}L${tip[0]},${tip[1]}`} />
      <Label className="haloed" x={x} y={box.bottom - 0.7 * em} textAnchor="middle" text="objective" />
      <Handle
        label="Objective"
        at={tip}
        onMove={([px, py]) => onTurn(Math.atan2(py - y, px - x))}
        onNudge={([dx, dy]) =>
          onTurn(isTwoWay ? (dy === 0 ? -angle : Math.atan2(dy, 0)) : angle + (dx + dy) * KEY_TURN)
        }
      >
        <circle className="grip" r={0.62 * em} />
        <path
          className="arrowhead"
          transform={`rotate(${(angle * 180) / Math.PI})scale(${em})`}
          d="M.45,0L-.3,.33V-.33Z"
        />
      </Handle>
    </g>
  );
}
