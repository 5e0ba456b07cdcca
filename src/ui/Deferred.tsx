import {
  Component,
  type ComponentType,
  lazy,
  type LazyExoticComponent,
  type ReactNode,
  Suspense,
} from 'react';
import { messageOf } from '../sdp/inputError';
import { afterFirstRun } from './afterFirstRun';

/** A component whose code is fetched when it is first shown, and never before the first run is drawn. */
export function deferred<Props>(
  load: () => Promise<ComponentType<Props>>,
): LazyExoticComponent<ComponentType<Props>> {
  return lazy(async () => ({ default: await afterFirstRun.then(load) }));
}

/** Keeps a part that is loading, or that failed, from taking the page with it. */
export class Deferred extends Component<{ children: ReactNode }, { failure: string | null }> {
  state = { failure: null };

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  render(): ReactNode {
    if (this.state.failure === null) return <Suspense>{this.props.children}</Suspense>;
    return (
      <p className="field-error" role="alert">
        This part of the page could not be shown ({this.state.failure}). Reloading keeps your problem and
        settings.
      </p>
    );
  }
}
