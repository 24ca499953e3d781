import React, { useEffect, useId, useRef, useState, type ReactNode } from 'react';
import styles from './styles.module.css';

export interface Props {
  /** Renders what is hovered, given the id of the card that describes it. */
  trigger(describedBy: string): ReactNode;
  children: ReactNode;
}

/**
 * A card that opens on hover, focus or touch, and closes on Escape. Its text is in the static HTML.
 */
export default function HoverCard({ trigger, children }: Props): ReactNode {
  const id = useId();
  const anchor = useRef<HTMLSpanElement>(null);
  const card = useRef<HTMLSpanElement>(null);
  const [isOpen, setOpen] = useState(false);

  useEffect(() => {
    if (!isOpen) return undefined;
    const closing = new AbortController();
    const { signal } = closing;
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && setOpen(false), {
      signal,
    });
    document.addEventListener(
      'pointerdown',
      ({ target }) => anchor.current?.contains(target as Node) || setOpen(false),
      { signal },
    );
    void import('./float').then(({ float }) => {
      if (anchor.current && card.current && !signal.aborted)
        float(anchor.current, card.current, signal);
    });
    return () => closing.abort();
  }, [isOpen]);

  return (
    <span
      ref={anchor}
      onPointerEnter={() => setOpen(true)}
      onPointerLeave={({ pointerType, currentTarget }) =>
        pointerType === 'touch' || currentTarget.querySelector(':focus-visible') || setOpen(false)
      }
      onFocus={() => setOpen(true)}
      onBlur={({ currentTarget, relatedTarget }) =>
        currentTarget.contains(relatedTarget) || currentTarget.matches(':hover') || setOpen(false)
      }
    >
      {trigger(id)}
      <span ref={card} id={id} role="tooltip" className={styles.card} data-pagefind-ignore>
        {children}
      </span>
    </span>
  );
}
