import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import useIsomorphicLayoutEffect from '@docusaurus/useIsomorphicLayoutEffect';
import ContentGlyph from '@theme/Spearmint/ContentGlyph';
import InlineIcon, { type IconProps } from '@theme/Spearmint/InlineIcon';
import { useView } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  views: ({ title: string } & IconProps)[];
}

/** Chooses which `View` is shown. The build inserts the picker before a page's first `View`. */
export default function ViewPicker({ views }: Props): ReactNode {
  const [current, choose] = useView(views.map(({ title }) => title));
  const { icon, iconType } = views.find(({ title }) => title === current) ?? {};

  // `useVisibleToc` watches `data-view` to list only the headings of the current view.
  useIsomorphicLayoutEffect(() => {
    const { dataset } = document.documentElement;
    dataset.view = current;
    return () => {
      delete dataset.view;
    };
  }, [current]);

  return (
    <div className={styles.picker} data-component="ViewPicker" data-pagefind-ignore>
      <InlineIcon icon={icon} iconType={iconType} className={styles.icon} />
      <select
        aria-label={translate({ id: 'spearmint.view.label', message: 'View' })}
        value={current}
        onChange={(event) => choose(event.target.value)}
      >
        {views.map(({ title }) => (
          <option key={title} value={title}>
            {title}
          </option>
        ))}
      </select>
      <ContentGlyph name="chevron" className={styles.chevron} />
    </div>
  );
}
