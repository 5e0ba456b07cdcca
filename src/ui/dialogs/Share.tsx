import { type JSX, useState } from 'react';
import { MAX_NOTE, MAX_TITLE, SAFE_LINK_LENGTH } from '../../formats/link';
import { encodeProblem } from '../../formats/link/data';
import { type PartName, PLOTS, plotsOf, VIEWS } from '../../formats/link/scene';
import { writeSdpa } from '../../formats/sdpa/problem';
import { linkTo } from '../../state/address';
import { changeScene, useStore } from '../../state/store';
import { formatCount } from '../../text/numbers';
import { download, fileStem } from '../export/download';
import { FIGURE_TITLES } from '../figure/titles';
import { problemTitle } from '../ProblemCard';
import { useViews } from '../useViews';
import { Copyable, LocalAddressNote } from './Copyable';
import { MAX_QR_LENGTH, QrCode } from './QrCode';

const PART_LABELS: [PartName, string][] = [
  ...[...VIEWS, ...PLOTS].map((name): [PartName, string] => [name, FIGURE_TITLES[name]]),
  ['problem', 'Statement'],
  ['tau', 'τ slider'],
  ['mu0', 'μ₀ slider'],
  ['eps', 'ε slider'],
  ['method', 'Rule and start'],
  ['verdict', 'Verdict'],
  ['player', 'Player'],
];

function escapeAttribute(text: string): string {
  return text.replace(
    /[&<>"]/g,
    (character) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[character]!,
  );
}

function Embedding(): JSX.Element {
  const views = useViews();
  const scene = useStore((state) => state.scene);
  const [show, setShow] = useState<PartName[]>([
    scene.view,
    ...plotsOf(scene),
    'tau',
    'mu0',
    'verdict',
    'player',
  ]);
  const title = escapeAttribute(scene.title || `Central Path: ${problemTitle(scene.base)}`);
  const snippet = `<iframe src="${escapeAttribute(linkTo({ ...scene, embed: true, show }))}" title="${title}" width="100%" height="620" style="border: 1px solid #ccc"></iframe>`;
  return (
    <details>
      <summary>Embed it in a course page</summary>
      <div className="parts" role="group" aria-label="Parts to show">
        {PART_LABELS.filter(([part]) => part !== 'meaning' || views.includes(part)).map(([part, label]) => (
          <label key={part}>
            <input
              type="checkbox"
              checked={show.includes(part)}
              onChange={({ target }) =>
                setShow(target.checked ? [...show, part] : show.filter((other) => other !== part))
              }
            />{' '}
            {label}
          </label>
        ))}
      </div>
      <Copyable label="Snippet" text={snippet} />
    </details>
  );
}

export function Share(): JSX.Element {
  const scene = useStore((state) => state.scene);
  const problem = useStore((state) => state.problem);
  const link = linkTo(scene);
  const isLinkable = encodeProblem(scene.base) !== null;
  const objection = isLinkable
    ? link.length > SAFE_LINK_LENGTH &&
      `At ${formatCount(link.length)} characters, this link is too long for most mail and chat programs.`
    : 'This problem is past the limit for a link.';
  return (
    <div className="share">
      <div>
        {isLinkable && <Copyable label="Link" text={link} />}
        {objection && (
          <p className="warning-note">
            {objection}{' '}
            <button
              type="button"
              className="link"
              onClick={() => download(`${fileStem(problem)}.dat-s`, writeSdpa(problem))}
            >
              Download the file to send instead
            </button>
          </p>
        )}
        <LocalAddressNote />
        <label>
          Title
          <input
            type="text"
            maxLength={MAX_TITLE}
            value={scene.title}
            onChange={({ target }) => changeScene({ title: target.value }, 'title')}
          />
        </label>
        <label>
          Note
          <textarea
            rows={3}
            maxLength={MAX_NOTE}
            value={scene.note}
            onChange={({ target }) => changeScene({ note: target.value }, 'note')}
          />
        </label>
        {isLinkable && <Embedding />}
      </div>
      {isLinkable && link.length <= MAX_QR_LENGTH ? (
        <QrCode text={link} />
      ) : (
        <p className="remark no-qr">This link is too long for a QR code that a hall could read.</p>
      )}
    </div>
  );
}
