import { type JSX, useMemo } from 'react';
import type { Iterate } from '../../../analysis/iterate';
import { originalParts } from '../../../formats/namedValues';
import type { Meaning } from '../../../meaning';
import type { Frame } from '../../figure/Canvas';
import type { ShownRun } from '../../figure/shownRun';
import { describeEllipse, EllipsePicture } from './EllipsePicture';
import { describeLyapunov, LyapunovPicture } from './LyapunovPicture';
import { describeMaxCut, MaxCutPicture } from './MaxCutPicture';
import './meaning.css';
import type { Hyperplane, PictureProps } from './picture';
import { describePolynomial, PolynomialPicture } from './PolynomialPicture';
import { describeTheta, ThetaPicture } from './ThetaPicture';

interface Kind<Of> {
  describe(meaning: Of): string;
  Picture(props: PictureProps<Of>): JSX.Element;
}

const KINDS: { [Of in Meaning as Of['kind']]: Kind<Of> } = {
  'max-cut': { describe: describeMaxCut, Picture: MaxCutPicture },
  theta: { describe: describeTheta, Picture: ThetaPicture },
  polynomial: { describe: describePolynomial, Picture: PolynomialPicture },
  lyapunov: { describe: describeLyapunov, Picture: LyapunovPicture },
  ellipse: { describe: describeEllipse, Picture: EllipsePicture },
};

const MOST_EARLIER = 12;

function kindOf({ kind }: Meaning): Kind<Meaning> {
  return KINDS[kind];
}

/** What the picture shows, at any iterate. */
export function describeMeaning(meaning: Meaning): string {
  return kindOf(meaning).describe(meaning);
}

interface Props {
  frame: Frame;
  meaning: Meaning;
  run: ShownRun;
  selected: Iterate;
  hyperplane: Hyperplane;
}

export function MeaningPicture({ frame, meaning, run, selected, hyperplane }: Props): JSX.Element {
  const { problem, iterates } = run;
  const points = useMemo(() => {
    const partsOf = ({ point }: Iterate): PictureProps<Meaning>['last'] => originalParts(run, point);
    // The early iterates are the ones that differ, and of a slow run every so many.
    const stride = Math.ceil(iterates.length / (4 * MOST_EARLIER));
    const earlier = iterates.filter(({ k }, i) => k < selected.k && i % stride === 0).slice(0, MOST_EARLIER);
    return { selected: partsOf(selected), earlier: earlier.map(partsOf), last: partsOf(iterates.at(-1)!) };
  }, [iterates, run, selected]);
  const { Picture } = kindOf(meaning);
  return (
    <svg width={frame.width} height={frame.height} role="group" aria-label={describeMeaning(meaning)}>
      <Picture frame={frame} problem={problem} meaning={meaning} hyperplane={hyperplane} {...points} />
    </svg>
  );
}
