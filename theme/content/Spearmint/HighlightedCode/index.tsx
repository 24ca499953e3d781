import React, { type ReactNode, type SyntheticEvent, useContext, useRef, useState } from 'react';
import clsx from 'clsx';
import { translate } from '@docusaurus/Translate';
import Body from '@theme/Spearmint/HighlightedCode/Body';
import Header, { type Props as HeaderProps } from '@theme/Spearmint/HighlightedCode/Header';
import Hovers from '@theme/Spearmint/HighlightedCode/Hovers';
import { InCodeGroupContext } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props extends Omit<HeaderProps, 'getCode'> {
  /** The `pre` element that the build made. */
  html: string;
  /** The page's Twoslash popups, which `html` refers to by index. */
  popups?: string[];
  /** What to copy, where that is not the text of the lines. */
  copyText?: string;
  expandable?: boolean;
  className?: string;
  /** Twoslash's error messages, which are shown in the block under `docusaurus start`. */
  failures?: string[];
  /** The notes of an `annotate` block. */
  children?: ReactNode;
}

function readCode(body: HTMLElement | null): string {
  const lines = Array.from(body?.querySelectorAll('.line:not(.line-remove)') ?? []);
  return lines.map((line) => line.textContent.replace(/\n$/, '')).join('\n');
}

/** Highlights a numbered marker in the code and its note together. A click focuses the note. */
function linkNotes({ type, target, currentTarget }: SyntheticEvent<HTMLElement>): void {
  const parts = '[data-code-marker], [data-code-note]';
  const numberOf = (part: HTMLElement | null): string | undefined =>
    part?.dataset.codeMarker ?? part?.dataset.codeNote;
  const isLeaving = type === 'pointerleave' || type === 'blur';
  const active = isLeaving ? undefined : numberOf((target as Element).closest(parts));
  currentTarget.querySelectorAll<HTMLElement>(parts).forEach((part) => {
    part.toggleAttribute('data-active', numberOf(part) === active);
    if (
      type === 'click' &&
      active &&
      part.dataset.codeNote === active &&
      !part.contains(target as Node)
    )
      part.focus();
  });
}

const NOTE_HANDLERS = {
  onPointerOver: linkNotes,
  onPointerLeave: linkNotes,
  onFocus: linkNotes,
  onBlur: linkNotes,
  onClick: linkNotes,
};

export default function HighlightedCode(props: Props): ReactNode {
  const { html, popups, copyText, expandable, className, failures, children, ...header } = props;
  const isInGroup = useContext(InCodeGroupContext);
  const body = useRef<HTMLDivElement>(null);
  const [isExpanded, setIsExpanded] = useState(false);

  return (
    <div
      className={clsx(styles.block, !isInGroup && styles.framed, className)}
      data-code-block=""
      data-language={header.language}
      {...(children ? NOTE_HANDLERS : undefined)}
    >
      <Header {...header} getCode={() => copyText ?? readCode(body.current)} />
      <Body html={html} bodyRef={body} isCollapsed={expandable && !isExpanded} />
      {popups && <Hovers key={html} popups={popups} bodyRef={body} />}
      {expandable && (
        <button
          type="button"
          className={styles.expander}
          aria-expanded={isExpanded}
          data-pagefind-ignore=""
          onClick={({ currentTarget }) => {
            setIsExpanded(!isExpanded);
            // Collapsing a long block would leave the reader far below it.
            if (isExpanded)
              requestAnimationFrame(() => currentTarget.scrollIntoView({ block: 'nearest' }));
          }}
        >
          {isExpanded
            ? translate({ id: 'spearmint.code.collapse', message: 'Show less' })
            : translate({ id: 'spearmint.code.expand', message: 'Show more' })}
        </button>
      )}
      {failures && (
        <div className={styles.failures} role="alert">
          {failures.join('\n\n')}
        </div>
      )}
      {children && (
        <div className={styles.notes}>
          <InCodeGroupContext.Provider value={false}>{children}</InCodeGroupContext.Provider>
        </div>
      )}
    </div>
  );
}
