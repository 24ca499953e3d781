import {
  type HTMLAttributes,
  type KeyboardEvent,
  type MouseEvent,
  useId,
  useRef,
  useState,
} from 'react';
import useIsomorphicLayoutEffect from '@docusaurus/useIsomorphicLayoutEffect';
import settings from '@spearmint/generated/code-settings.js';
import { familyOf } from './label-families';
import { rememberChoice, useLatestChoice } from './tab-choices';

export interface TabsOptions {
  /** Plain text. Labels may repeat. */
  labels: readonly string[];
  /** Groups of one name switch together. */
  name?: string;
  /** False keeps the group from switching with others. */
  sync?: boolean;
  defaultIndex?: number;
}

type Attributes = HTMLAttributes<HTMLElement> & Record<`data-${string}`, unknown>;

/**
 * A script in the head restores the remembered tab before React starts, by setting `aria-selected`
 * and `hidden`. Styles must therefore use those attributes, not `selected`.
 */
export interface Tabs {
  selected: number;
  /**
   * Selects a tab. Synced groups higher up may change height, so the page is scrolled to keep
   * `control` at the same place on the screen.
   */
  select(index: number, control?: Element): void;
  /** For the element that holds the tabs and the panels. */
  groupProps: Attributes;
  /** For a `button` in an element with `role="tablist"`. */
  tabProps(index: number): Attributes;
  panelProps(index: number): Attributes;
}

/** Tangly's name for the groups that switch with an unnamed `PackageManager`. */
const PACKAGE_MANAGER_NAME = 'pkg';

function syncKeyOf(labels: string[], { name, sync }: TabsOptions): string {
  if (sync === false) return '';
  if (name && name !== PACKAGE_MANAGER_NAME) return `name.${name}`;
  if (settings.tabSync === 'equal-labels') return 'label';
  return name ? 'packages' : (familyOf(labels) ?? '');
}

function indexAfterKey(event: KeyboardEvent, index: number, count: number): number | undefined {
  const step = getComputedStyle(event.currentTarget).direction === 'rtl' ? -1 : 1;
  const targets = { ArrowRight: index + step, ArrowLeft: index - step, Home: 0, End: count - 1 };
  const target = (targets as Record<string, number>)[event.key];
  return target === undefined ? undefined : (target + count) % count;
}

/** The state and the attributes of a tab group that switches with others and is remembered. */
export function useTabs(options: TabsOptions): Tabs {
  const id = useId();
  const labels = options.labels.map((label) => label.trim().toLowerCase());
  const key = syncKeyOf(labels, options);
  const choices = key ? labels.map((label) => `${key}:${label}`) : [];
  const latest = useLatestChoice(choices);
  const [own, setOwn] = useState<number>();
  const anchor = useRef<{ control: Element; top: number }>(undefined);

  // When several tabs have the remembered label, the one that the reader chose in this group wins.
  const followsOthers = latest !== undefined && (own === undefined || choices[own] !== latest);
  const wanted = followsOthers ? choices.indexOf(latest) : (own ?? options.defaultIndex ?? 0);
  const selected = wanted in labels ? wanted : 0;

  useIsomorphicLayoutEffect(() => {
    if (!anchor.current) return;
    const { control, top } = anchor.current;
    anchor.current = undefined;
    window.scrollBy({ top: control.getBoundingClientRect().top - top, behavior: 'instant' });
  });

  function select(index: number, control?: Element): void {
    const isChange = control && index !== selected;
    anchor.current = isChange ? { control, top: control.getBoundingClientRect().top } : undefined;
    setOwn(index);
    if (choices[index] !== undefined) rememberChoice(choices[index]);
  }

  return {
    selected,
    select,
    groupProps: {
      'data-tab-group': key,
      'data-tab-labels': key ? JSON.stringify(labels) : undefined,
    },
    tabProps: (index) => ({
      role: 'tab',
      id: `${id}tab${index}`,
      tabIndex: index === selected ? 0 : -1,
      'aria-selected': index === selected,
      'aria-controls': `${id}panel${index}`,
      'data-tab-index': index,
      suppressHydrationWarning: true,
      onClick: (event: MouseEvent) => select(index, event.currentTarget),
      onKeyDown(event) {
        const target = indexAfterKey(event, index, labels.length);
        if (target === undefined) return;
        event.preventDefault();
        const list = event.currentTarget.closest('[role=tablist]');
        list?.querySelectorAll<HTMLElement>('[role=tab]')[target]?.focus();
        select(target, event.currentTarget);
      },
    }),
    panelProps: (index) => ({
      role: 'tabpanel',
      id: `${id}panel${index}`,
      hidden: index !== selected,
      'aria-labelledby': `${id}tab${index}`,
      'data-tab-index': index,
      suppressHydrationWarning: true,
    }),
  };
}
