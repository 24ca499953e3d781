import React, { type ReactNode, type RefObject, useEffect, useId, useMemo, useRef } from 'react';
import { translate } from '@docusaurus/Translate';
import useIsomorphicLayoutEffect from '@docusaurus/useIsomorphicLayoutEffect';
import { placePopup } from './place-popup';
import { useActiveToken } from './use-active-token';
import styles from './styles.module.css';

export interface Props {
  popups: string[];
  bodyRef: RefObject<HTMLElement | null>;
}

/** Shows the popup of the Twoslash token that the reader points at. */
export default function Hovers({ popups, bodyRef }: Props): ReactNode {
  const id = useId();
  const popupRef = useRef<HTMLDivElement>(null);
  const token = useActiveToken(bodyRef, popupRef);
  const html = popups[Number(token?.dataset.twoslashHover)];
  const content = useMemo(() => ({ __html: html ?? '' }), [html]);

  useEffect(() => {
    const hint = translate({ id: 'spearmint.code.typesHint', message: 'Arrow keys show types' });
    bodyRef.current?.firstElementChild?.setAttribute('aria-description', hint);
  }, [bodyRef]);

  useIsomorphicLayoutEffect(() => {
    const popup = popupRef.current;
    if (!token || !popup) return undefined;
    // A popover is in the browser's top layer, where no ancestor can clip or cover it.
    popup.popover = 'manual';
    popup.showPopover?.();
    const place = (): void => placePopup(popup, token);
    place();
    token.setAttribute('aria-describedby', id);
    window.addEventListener('scroll', place, true);
    window.addEventListener('resize', place);
    return () => {
      token.removeAttribute('aria-describedby');
      window.removeEventListener('scroll', place, true);
      window.removeEventListener('resize', place);
    };
  }, [token, id]);

  if (!html) return null;
  return (
    <div
      ref={popupRef}
      id={id}
      role="tooltip"
      dir="ltr"
      className={styles.popup}
      data-twoslash-popup=""
      dangerouslySetInnerHTML={content}
    />
  );
}
