import React, { Fragment, type ReactNode } from 'react';
import useIsBrowser from '@docusaurus/useIsBrowser';
import { useRootProps, type RootProps } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props extends RootProps {
  /**
   * A key combination, such as `Ctrl+K`, split at `+` and spaces. Without this prop, the children
   * are shown as one key.
   */
  keys?: string;
}

// A `+` at the start or the end is a key, not a separator, as in `Ctrl++`.
const RE_KEY = /[^+\s]+|^\+|\+$/g;
const RE_COMMAND = /^(?:cmd|command|⌘)$/i;

export default function Kbd(props: Props): ReactNode {
  const hasNoCommandKey = useIsBrowser() && !/Mac|iPhone|iPad|iPod/.test(navigator.userAgent);
  const keys = props.keys?.toString().trim().match(RE_KEY);
  const root = useRootProps('Kbd', props, keys ? styles.chord : styles.key);
  return (
    <kbd {...root}>
      {keys?.map((key, index) => (
        <Fragment key={index}>
          {index > 0 && '+'}
          <kbd className={styles.key}>
            {hasNoCommandKey ? key.replace(RE_COMMAND, 'Ctrl') : key}
          </kbd>
        </Fragment>
      )) ?? props.children}
    </kbd>
  );
}
