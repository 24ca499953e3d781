import React, { lazy, type ReactNode, Suspense, useEffect, useState } from 'react';
import { translate } from '@docusaurus/Translate';
import useIsBrowser from '@docusaurus/useIsBrowser';
import settings from '@spearmint/generated/search.json';
import SearchIcon from '@theme/Spearmint/SearchIcon';
import styles from './styles.module.css';

const SearchDialog = lazy(() => import('@theme/Spearmint/SearchDialog'));

export default function SearchBar(): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  const isApple = useIsBrowser() && /Mac|iPhone|iPad/.test(navigator.userAgent);
  const label = translate({ id: 'theme.SearchBar.label', message: 'Search' });
  const prompt = settings.prompt ?? label;

  useEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const isShortcut = (event.metaKey || event.ctrlKey) && !event.shiftKey && !event.altKey;
      // A page may have two search bars. `defaultPrevented` lets only the first take the shortcut.
      if (!isShortcut || event.key?.toLowerCase() !== 'k' || event.defaultPrevented) return;
      event.preventDefault();
      setIsOpen((wasOpen) => !wasOpen);
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <>
      <button
        type="button"
        // Landing pages written for Mintlify click this id from a search box of their own.
        id="search-bar-entry"
        className={styles.button}
        aria-haspopup="dialog"
        aria-keyshortcuts="Control+K Meta+K"
        data-search-button=""
        onClick={() => setIsOpen(true)}
      >
        <SearchIcon />
        <span className={styles.prompt}>{prompt}</span>
        <kbd className={styles.shortcut} aria-hidden="true">
          {isApple ? '⌘K' : 'Ctrl K'}
        </kbd>
      </button>
      {isOpen && (
        <Suspense>
          <SearchDialog label={label} prompt={prompt} onClose={() => setIsOpen(false)} />
        </Suspense>
      )}
    </>
  );
}
