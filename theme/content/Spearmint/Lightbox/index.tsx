import React, { type ReactNode, type SyntheticEvent } from 'react';
import { createPortal } from 'react-dom';
import { translate } from '@docusaurus/Translate';
import ContentGlyph from '@theme/Spearmint/ContentGlyph';
import styles from './styles.module.css';

export interface Props {
  src: string;
  alt: string;
  onClose(): void;
}

function showModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

/** An image over the page. Escape or any click closes it, and focus goes back to where it was. */
export default function Lightbox({ src, alt, onClose }: Props): ReactNode {
  // The browser fires a dialog's `close` event asynchronously, which is too late if the reader
  // reopens the image at once. `onClose` is therefore called directly.
  function close({ currentTarget }: SyntheticEvent<HTMLDialogElement>): void {
    currentTarget.close();
    onClose();
  }

  return createPortal(
    <dialog
      ref={showModal}
      className={styles.lightbox}
      aria-label={alt || translate({ id: 'spearmint.lightbox.label', message: 'Enlarged image' })}
      onClick={close}
      onCancel={close}
    >
      <img src={src} alt={alt} />
      <button
        type="button"
        aria-label={translate({
          id: 'theme.AnnouncementBar.closeButtonAriaLabel',
          message: 'Close',
        })}
      >
        <ContentGlyph name="close" />
      </button>
    </dialog>,
    document.body,
  );
}
