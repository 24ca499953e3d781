import { createContext, useContext } from 'react';
import type { OperationView } from '../../../src/shared/api-model.js';

export const OperationViewContext = /* @__PURE__ */ createContext<OperationView | undefined>(
  undefined,
);

export function useOperationView(): OperationView {
  const view = useContext(OperationViewContext);
  if (!view) throw new Error('This component belongs inside ApiReference or ApiEndpoint.');
  return view;
}
