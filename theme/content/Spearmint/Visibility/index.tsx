import type { ReactNode } from 'react';

export interface Props {
  /** Content for `agents` appears only in the page's Markdown copy. */
  for?: 'humans' | 'agents';
  children?: ReactNode;
}

export default function Visibility(props: Props): ReactNode {
  return props.for === 'agents' ? null : props.children;
}
