import type { JSX } from 'react';
import { isScalar, ownValues } from '../../sdp/origin';
import type { PointParts } from '../../sdp/point';
import type { Problem } from '../../sdp/problem';
import { nameLabel } from '../../text/names';
import { formatNumber } from '../../text/numbers';
import { Deferred, deferred } from '../Deferred';
import { Rich } from './Rich';

const OwnArrays = deferred(async () => (await import('./OwnArrays')).OwnArrays);

const MAX_SCALARS = 12;

/** The author's variables at a point of their problem, to the `decimals` that can be trusted. */
export function OwnResult({
  problem,
  point,
  decimals,
}: {
  problem: Problem;
  point: PointParts;
  decimals: number;
}): JSX.Element {
  const values = ownValues(problem, point);
  const scalars = values.filter(isScalar);
  const arrays = values.filter((value) => !isScalar(value));
  const shown = scalars
    .slice(0, MAX_SCALARS)
    .map(
      ({ name, real }) =>
        `${nameLabel(name)}\u00a0≈\u00a0${formatNumber(Number(real[0][0].toFixed(decimals)), 7)}`,
    );
  return (
    <>
      {scalars.length > 0 && (
        <p className="values">
          <Rich text={shown.join(', ') + (scalars.length > MAX_SCALARS ? ', …' : '')} />
        </p>
      )}
      {arrays.length > 0 && (
        <Deferred>
          <OwnArrays values={arrays} decimals={decimals} />
        </Deferred>
      )}
    </>
  );
}
