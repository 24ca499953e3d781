import React, { type ReactNode } from 'react';
import Sections from '@theme/Spearmint/ApiReference/Sections';
import { type OperationView, OperationViewContext } from 'docusaurus-preset-spearmint/client';

export interface Props {
  view: OperationView;
}

/** Everything that a spec says about an operation's auth, parameters, body and responses. */
export default function ApiReference({ view }: Props): ReactNode {
  return (
    <OperationViewContext.Provider value={view}>
      <div data-api-reference="">
        <Sections operation={view.operation} prefix={view.idPrefix} />
      </div>
    </OperationViewContext.Provider>
  );
}
