import { type JSX, memo } from 'react';

const STROKED = {
  chevron: 'M4 6l4 4 4-4',
  close: 'M4 4l8 8M12 4l-8 8',
  enlarge: 'M9.5 2.5h4v4M13.5 2.5L9 7M6.5 13.5h-4v-4M2.5 13.5L7 9',
  shrink: 'M13 7H9V3M9 7l4.5-4.5M3 9h4v4M7 9l-4.5 4.5',
  first: 'M4 3v10M12 3L7 8l5 5',
  previous: 'M10.5 3l-5 5 5 5',
  next: 'M5.5 3l5 5-5 5',
  last: 'M12 3v10M4 3l5 5-5 5',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  up: 'M8 13V3M4 7l4-4 4 4',
  down: 'M8 3v10M4 9l4 4 4-4',
  undo: 'M6 3L3 6l3 3M3 6h7a3.5 3.5 0 010 7H7',
  redo: 'M10 3l3 3-3 3M13 6H6a3.5 3.5 0 000 7h3',
  bin: 'M3 4.5h10M6 4.5v-2h4v2M4.5 4.5l.5 9h6l.5-9',
};

const FILLED = {
  play: 'M4.5 2.5l9 5.5-9 5.5z',
  pause: 'M4 3h3v10H4zM9 3h3v10H9z',
  theme: 'M8 1.5a6.5 6.5 0 100 13 6.5 6.5 0 000-13zm0 1.3v10.4A5.2 5.2 0 018 2.8z',
};

type IconName = keyof typeof STROKED | keyof typeof FILLED;

export const Icon = memo(function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden>
      <path className={name in FILLED ? 'filled' : 'stroked'} d={{ ...STROKED, ...FILLED }[name]} />
    </svg>
  );
});

interface IconButtonProps {
  icon: IconName;
  label: string;
  className?: string;
  /** Unlike `disabled`, it keeps the focus when its own click makes it so. */
  isUnavailable?: boolean;
  onClick(): void;
}

export function IconButton({
  icon,
  label,
  onClick,
  className = '',
  isUnavailable,
}: IconButtonProps): JSX.Element {
  return (
    <button
      type="button"
      className={`icon-button ${className}`}
      aria-label={label}
      title={label}
      aria-disabled={isUnavailable}
      onClick={isUnavailable ? undefined : onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
