import { type JSX, useState } from 'react';
import { decodeProblem } from '../../formats/link/data';
import { texStatement } from '../../formats/statement';
import { GALLERY, GROUPS } from '../../gallery';
import { messageOf } from '../../sdp/inputError';
import { openProblem } from '../../state/problems';
import { forget, recentProblems } from '../../state/recent';
import { openDialog, showAlert, useStore } from '../../state/store';
import { plural } from '../../text/numbers';
import { IconButton } from '../Icon';
import { Rich } from '../typeset/Rich';
import { Tex } from '../typeset/Tex';

function openRecent(data: string): void {
  try {
    openProblem({ problem: decodeProblem(data), warnings: [] });
  } catch (error) {
    openDialog(null);
    showAlert(`This stored problem cannot be opened: ${messageOf(error)}`);
  }
}

function Recent(): JSX.Element | null {
  const [items, setItems] = useState(recentProblems);
  if (items.length === 0) return null;
  const remove = (data: string): void => {
    forget(data);
    setItems(recentProblems());
  };
  return (
    <section aria-label="Your recent problems">
      <h3>Your recent problems</h3>
      <ul className="recent">
        {items.map(({ name, order, constraints, data }) => (
          <li key={data}>
            <button type="button" onClick={() => openRecent(data)}>
              <strong>{name || 'Untitled'}</strong>{' '}
              <span className="remark">
                order {order}, {plural(constraints, 'constraint')}
              </span>
            </button>
            <IconButton icon="close" label={`Forget ${name || 'Untitled'}`} onClick={() => remove(data)} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Gallery(): JSX.Element {
  const base = useStore(({ scene }) => scene.base);
  return (
    <>
      <Recent />
      {Object.entries(GROUPS).map(([group, heading]) => (
        <section key={group}>
          <h3>{heading}</h3>
          <div className="cards">
            {GALLERY.filter((entry) => entry.group === group).map(({ problem, title, statement, notice }) => (
              <button
                key={problem.name}
                type="button"
                className="card"
                aria-current={problem === base}
                onClick={() => openProblem({ problem, warnings: [] })}
              >
                <strong>{title}</strong>
                <span className="card-formula" aria-hidden>
                  <Tex tex={statement ?? texStatement(problem)} isDisplayed />
                </span>
                <span className="remark">
                  <Rich text={notice} />
                </span>
              </button>
            ))}
          </div>
        </section>
      ))}
    </>
  );
}
