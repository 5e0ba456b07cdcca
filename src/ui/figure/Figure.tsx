import { type JSX, memo, type ReactNode, type Ref, useId, useState } from 'react';
import type { FigureName } from '../../formats/link/scene';
import { Deferred, deferred } from '../Deferred';
import { IconButton } from '../Icon';
import { Rich } from '../typeset/Rich';
import { useInteraction } from './interaction';
import { FIGURE_TITLES } from './titles';

const Explanation = deferred(async () => (await import('./Explanation')).Explanation);

interface Props {
  name: FigureName;
  /** One line on what the figure shows just now. */
  reading: string;
  /** Beside the title. */
  aside?: ReactNode;
  ref?: Ref<HTMLElement>;
  children: ReactNode;
}

const Buttons = memo(function Buttons(props: {
  name: FigureName;
  explanationId: string;
  onExplain(wasExplained: true): void;
}): JSX.Element {
  const { name, explanationId, onExplain } = props;
  const title = FIGURE_TITLES[name];
  const { enlarged, enlarge } = useInteraction();
  const isEnlarged = enlarged === name;
  return (
    <div className="figure-buttons">
      <button
        type="button"
        className="icon-button help"
        aria-label={`Explain: ${title}`}
        popoverTarget={explanationId}
        onClick={() => onExplain(true)}
      >
        ?
      </button>
      <IconButton
        icon={isEnlarged ? 'shrink' : 'enlarge'}
        label={`${isEnlarged ? 'Shrink' : 'Enlarge'}: ${title}`}
        onClick={() => enlarge(isEnlarged ? null : name)}
      />
    </div>
  );
});

export function Figure({ name, reading, aside, ref, children }: Props): JSX.Element {
  const title = FIGURE_TITLES[name];
  const isWatched = useInteraction().watched === name;
  const [wasExplained, setWasExplained] = useState(false);
  const id = useId();
  return (
    <figure
      ref={ref}
      className="figure"
      aria-label={title}
      data-figure={name}
      data-watched={isWatched || undefined}
    >
      <div className="figure-head">
        <h2>{title}</h2>
        {aside}
        <Buttons name={name} explanationId={id} onExplain={setWasExplained} />
      </div>
      <p className="reading">
        <Rich text={reading} />
      </p>
      {children}
      <div id={id} popover="auto" className="popover explanation">
        <Deferred>{wasExplained && <Explanation name={name} />}</Deferred>
      </div>
    </figure>
  );
}

/** Stands in for a drawing that cannot be made, and says why. */
export function Blank({ text }: { text: string }): JSX.Element {
  return (
    <div className="canvas blank">
      <p>
        <Rich text={text} />
      </p>
    </div>
  );
}
