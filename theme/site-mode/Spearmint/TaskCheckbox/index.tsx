import React, { type ComponentProps, type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';

/** The box of a task list's item. Markdown gives it no name for screen readers. */
export default function TaskCheckbox(props: ComponentProps<'input'>): ReactNode {
  const label = translate({ id: 'spearmint.task.label', message: 'Done' });
  return <input aria-label={props.type === 'checkbox' ? label : undefined} {...props} />;
}
