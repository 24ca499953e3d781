import React, { type ReactNode, useEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { translate } from '@docusaurus/Translate';
import Http from '@theme/Spearmint/ApiPlayground/Http';
import Socket from '@theme/Spearmint/ApiPlayground/Socket';
import { type OperationView, OperationViewContext } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  view: OperationView;
  isOpen: boolean;
  onClose(): void;
}

/** The playground's dialog. It stays mounted when closed, so that what was typed is kept. */
export default function ApiPlayground({ view, isOpen, onClose }: Props): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    if (isOpen) dialog.current?.showModal();
    else dialog.current?.close();
  }, [isOpen]);
  const Content = view.operation.kind === 'channel' ? Socket : Http;
  return createPortal(
    <dialog
      ref={dialog}
      className={styles.dialog}
      aria-label={translate({ id: 'spearmint.api.playground', message: 'API playground' })}
      data-api-playground=""
      onClose={onClose}
      onMouseDown={({ target }) => target === dialog.current && onClose()}
    >
      <OperationViewContext.Provider value={view}>
        <Content onClose={onClose} />
      </OperationViewContext.Provider>
    </dialog>,
    document.body,
  );
}
