import type { JSX } from 'react';
import { positionOf, selectPosition, stepBy, togglePlay, useSelectedIterate } from '../../state/selection';
import { setState, useStore } from '../../state/store';
import { formatCount, formatNumber } from '../../text/numbers';
import { IconButton } from '../Icon';
import { Rich } from '../typeset/Rich';
import { beginDrag } from './dragging';
import { atPosition } from './Slider';

export function Player(): JSX.Element {
  const iterates = useStore(({ run }) => run?.iterates) ?? [];
  const isPlaying = useStore((state) => state.isPlaying);
  const selected = useSelectedIterate();
  const position = selected ? positionOf(iterates, selected.k) : 0;
  const last = Math.max(iterates.length - 1, 0);
  const text = selected
    ? `k = ${formatCount(selected.k)} of ${formatCount(iterates[last].k)}`
    : 'no iterates';
  return (
    <section className="player" aria-label="Player">
      <IconButton icon="first" label="First iterate" className="jump" onClick={() => stepBy(-Infinity)} />
      <IconButton icon="previous" label="Previous iterate" onClick={() => stepBy(-1)} />
      <IconButton
        icon={isPlaying ? 'pause' : 'play'}
        label={isPlaying ? 'Pause' : 'Play'}
        className="primary"
        onClick={togglePlay}
      />
      <IconButton icon="next" label="Next iterate" onClick={() => stepBy(1)} />
      <IconButton icon="last" label="Last iterate" className="jump" onClick={() => stepBy(Infinity)} />
      <div className="track" style={atPosition(last && position / last)}>
        <input
          type="range"
          min={0}
          max={last}
          value={position}
          aria-label="Iteration"
          aria-valuetext={text}
          onPointerDown={beginDrag}
          onChange={({ target }) => {
            setState({ isPlaying: false });
            selectPosition(target.valueAsNumber);
          }}
        />
      </div>
      <p className="position">
        <span>
          <Rich text={text} />
        </span>
        <span className="remark">{selected && <Rich text={`μ = ${formatNumber(selected.mu, 2)}`} />}</span>
      </p>
    </section>
  );
}
