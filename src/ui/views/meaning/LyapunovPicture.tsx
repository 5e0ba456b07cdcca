import { type JSX, useMemo } from 'react';
import { energyAt, type Lyapunov } from '../../../meaning/lyapunov';
import { directions, inner, leastEigenvalue, type Matrix2, type Pair, times } from '../../../meaning/plane';
import { formatNumber } from '../../../text/numbers';
import { Arrow } from '../../figure/Arrow';
import type { LegendItem } from '../../figure/Legend';
import { Chart, WithLegend } from './Chart';
import type { PictureProps } from './picture';
import { streamlines } from './streamlines';

const REACH = 1.3;
const GAP = 0.2;
const ARROW_COUNT = 12;
const ARROW_LENGTH = 0.24;

function rowText(row: readonly number[]): string {
  const terms = row.map((factor, i) => {
    const size = Math.abs(factor) === 1 ? '' : formatNumber(Math.abs(factor), 3);
    return factor === 0 ? '' : ` ${factor < 0 ? '−' : '+'} ${size}x_${i + 1}`;
  });
  return terms.join('').replace(/^ \+ /, '').replace(/^ − /, '−') || '0';
}

export function describeLyapunov({ name, systems }: Lyapunov): string {
  const flows =
    systems.length > 1
      ? `The flows of ${systems.length} systems`
      : `The flow of ${systems[0].map((row, i) => `x_${i + 1}′ = ${rowText(row)}`).join(' and ')}`;
  return `${flows}, and a level set of x^{T}${name}\u200ax.`;
}

/** Scaled so that its longer half axis is 1. */
function levelSet(P: Matrix2, count: number): Pair[] {
  return directions(count).map((u) => {
    const radius = Math.sqrt(leastEigenvalue(P) / inner(u, times(P, u)));
    return [radius * u[0], radius * u[1]];
  });
}

export function LyapunovPicture({ frame, problem, meaning, selected }: PictureProps<Lyapunov>): JSX.Element {
  const { em } = frame;
  const { name, systems } = meaning;
  const flows = useMemo(
    () => systems.map((A) => streamlines(A, REACH, GAP * Math.sqrt(systems.length))),
    [systems],
  );
  const { P, isDefinite, isFalling } = energyAt(problem, meaning, selected);
  const crossings = (isDefinite ? levelSet(P, ARROW_COUNT) : []).flatMap((at) =>
    systems.map((A) => ({ at, velocity: times(A, at) })),
  );
  const item: LegendItem =
    isDefinite && isFalling
      ? { label: 'crossed inwards everywhere', tone: 'run', dash: 'solid' }
      : {
          label: isDefinite ? 'not crossed inwards everywhere' : `no ellipse: ${name} is not definite`,
          tone: 'outside',
          dash: 'dashed',
        };
  return (
    <WithLegend frame={frame} item={item}>
      {(room) => (
        <Chart
          room={room}
          em={em}
          names={['x_1', 'x_2']}
          domains={[
            [-REACH, REACH],
            [-REACH, REACH],
          ]}
          aspect={1}
        >
          {({ pixelOf, pathOf }) => {
            const outline = isDefinite ? `${pathOf(levelSet(P, 360))}Z` : '';
            return (
              <>
                <path className="set-fill" d={outline} />
                {flows.map((lines, i) => (
                  <path
                    key={i}
                    className={`line hairline faint quiet ${i > 0 ? 'dashed' : ''}`}
                    d={lines.map(pathOf).join('')}
                  />
                ))}
                <path className={`line ${item.tone} ${item.dash}`} d={outline} />
                {crossings.map(({ at, velocity }, i) => {
                  const step = ARROW_LENGTH / (Math.hypot(...velocity) || 1);
                  const [from, to] = [
                    pixelOf(at),
                    pixelOf([at[0] + step * velocity[0], at[1] + step * velocity[1]]),
                  ];
                  const tone = inner(times(P, at), velocity) < 0 ? 'ink' : 'outside';
                  return <Arrow key={i} from={from} to={to} em={0.6 * em} tone={tone} />;
                })}
              </>
            );
          }}
        </Chart>
      )}
    </WithLegend>
  );
}
