import React, { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from 'react';
import siteIcons from '@spearmint/generated/page-menu-icons.json';
import InlineIcon from '@theme/Spearmint/InlineIcon';
import PageMenuAction from '@theme/Spearmint/PageMenu/Action';
import type { MenuAction, MenuIcons } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  actions: MenuAction[];
  icons?: MenuIcons;
  onClose(): void;
}

const EDGE_GAP = 12;

/** Shifts the list sideways if it would overflow the window. */
function keepInView(list: HTMLElement): void {
  const { left, right } = list.getBoundingClientRect();
  const overflow = Math.min(0, document.documentElement.clientWidth - EDGE_GAP - right);
  list.style.translate = `${left < EDGE_GAP ? EDGE_GAP - left : overflow}px`;
}

export default function PageMenuList({ actions, icons = siteIcons, onClose }: Props): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const items = (): HTMLElement[] => Array.from(list.current?.children ?? []) as HTMLElement[];

  useLayoutEffect(() => {
    if (list.current) keepInView(list.current);
    items()[0]?.focus({ preventScroll: true });
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const all = items();
    const current = all.indexOf(event.target as HTMLElement);
    const next = { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Escape') onClose();
    if (next === undefined) return;
    event.preventDefault();
    all.at(next % all.length)?.focus();
  }

  return (
    <div
      ref={list}
      className={styles.list}
      role="menu"
      tabIndex={-1}
      onKeyDown={onKeyDown}
      onClick={onClose}
    >
      {actions.map((action) => (
        <PageMenuAction
          key={action.index}
          action={action}
          className={styles.item}
          role="menuitem"
          tabIndex={-1}
        >
          <span className={styles.icon}>
            <InlineIcon icon={icons[action.index] ?? undefined} />
          </span>
          <span>
            <span className={styles.title}>{action.title}</span>
            {action.description && <span className={styles.description}>{action.description}</span>}
          </span>
        </PageMenuAction>
      ))}
    </div>
  );
}
