import React, { Component, type ReactNode, useEffect, useId, useState } from 'react';
import type { Failure, Origin } from 'docusaurus-preset-spearmint/client';
import { checkRenderable, isServer, Marker, toFailure } from './failures';

export interface Props {
  render(): ReactNode;
  /** What shows while the component cannot. */
  fallback: ReactNode;
  origin: Origin;
  /** Whether the server must not try, since a value that it may read is missing there. */
  isSkipped: boolean;
}

function Run({ render }: Pick<Props, 'render'>): ReactNode {
  return render();
}

/** Hydrates as the server left it, and then gives the component its chance. */
function Deferred(props: Props & { id: string; failures?: Failure[] }): ReactNode {
  const { id, failures, render, fallback } = props;
  const [hasHydrated, setHasHydrated] = useState(false);
  useEffect(() => setHasHydrated(true), []);
  if (hasHydrated) return <Run render={render} />;
  return (
    <>
      <Marker id={id} failures={failures} />
      {fallback}
    </>
  );
}

/** React has no error boundary on the server, so there the component's body is called from here. */
function Attempt(props: Props): ReactNode {
  const id = `deferred${useId()}`;
  const [wasLeftOut] = useState(() => (isServer ? props.isSkipped : !!document.getElementById(id)));
  if (wasLeftOut) return <Deferred {...props} id={id} />;
  if (!isServer) return props.render();
  try {
    return checkRenderable(props.render());
  } catch (error) {
    // That is how a component suspends.
    if (error instanceof Promise) throw error;
    return <Deferred {...props} id={id} failures={[toFailure(error, props.origin)]} />;
  }
}

export default class GuardedComponent extends Component<Props, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override componentDidUpdate(before: Props, { hasFailed }: { hasFailed: boolean }): void {
    // New props may be ones that it can render.
    if (hasFailed && before.render !== this.props.render) this.setState({ hasFailed: false });
  }

  override render(): ReactNode {
    return this.state.hasFailed ? this.props.fallback : <Attempt {...this.props} />;
  }
}
