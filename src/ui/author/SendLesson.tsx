import { type JSX, useMemo, useState } from 'react';
import { SAFE_LINK_LENGTH } from '../../formats/link';
import { writeLessonFile } from '../../lessons/own/file';
import { lessonHash, pack } from '../../lessons/own/packed';
import { titleOf } from '../../lessons/own/sequence';
import { checkPlayable } from '../../lessons/own/checks';
import { attempt, InputError, messageOf } from '../../sdp/inputError';
import { useWriting } from '../../state/writing';
import { formatCount } from '../../text/numbers';
import { Copyable, LocalAddressNote } from '../dialogs/Copyable';
import { MAX_QR_LENGTH, QrCode } from '../dialogs/QrCode';
import { download, fileStem } from '../export/download';
import { pageWithLesson } from './savedPage';
import './author.css';

export function SendLesson(): JSX.Element {
  const sequence = useWriting((writing) => writing.sequence);
  const id = useMemo(() => attempt(() => pack(checkPlayable(sequence))), [sequence]);
  const [failure, setFailure] = useState<string | null>(null);
  if (id instanceof InputError)
    return (
      <p className="field-error" role="alert">
        This lesson would not open: {id.message}
      </p>
    );
  const link = location.href.split('#')[0] + lessonHash(id);
  const stem = fileStem({ name: titleOf(sequence) });
  const savePage = (): void =>
    void pageWithLesson(id).then(
      (page) => download(`${stem}.html`, page),
      (error) => setFailure(`Nothing was saved: ${messageOf(error)}`),
    );
  return (
    <div className="share send-lesson">
      <div>
        <Copyable label="Link" text={link} />
        {link.length > SAFE_LINK_LENGTH && (
          <p className="warning-note">
            At {formatCount(link.length)} characters, this link is too long for most mail and chat programs.
            Put it on a course page, or send a file.
          </p>
        )}
        <LocalAddressNote />
        <div className="send-files">
          <button
            type="button"
            className="outlined"
            onClick={() => download(`${stem}.lesson.json`, writeLessonFile(sequence))}
          >
            Save as a file
          </button>
          <p className="remark">Small. Open it, or drop it on the page, to play it.</p>
          <button type="button" className="outlined" onClick={savePage}>
            Save as a page
          </button>
          <p className="remark">
            The lesson and all of Central Path in one HTML file, which needs no network.
          </p>
        </div>
        {failure && (
          <p className="field-error" role="alert">
            {failure}
          </p>
        )}
      </div>
      {link.length <= MAX_QR_LENGTH && <QrCode text={link} />}
    </div>
  );
}
