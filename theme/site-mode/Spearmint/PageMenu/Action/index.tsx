import React, { type HTMLAttributes, type ReactNode } from 'react';
import type { MenuAction } from 'docusaurus-preset-spearmint/client';

export interface Props extends Omit<HTMLAttributes<HTMLElement>, 'onClick'> {
  action: MenuAction;
}

export default function PageMenuAction({ action, ...props }: Props): ReactNode {
  if (action.href === undefined) return <button type="button" onClick={action.run} {...props} />;
  const target = action.kind === 'download-spec' ? { download: true } : { target: '_blank' };
  return <a href={action.href} rel="noopener noreferrer" {...target} {...props} />;
}
