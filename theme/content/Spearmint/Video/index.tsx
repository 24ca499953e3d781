import React, { useRef, type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import useBaseUrl from '@docusaurus/useBaseUrl';
import { useRootProps, type RootProps } from 'docusaurus-preset-spearmint/client';
import { embedUrl } from './embed-url';
import { useIsNear } from './use-is-near';
import styles from './styles.module.css';

export interface Props extends RootProps {
  src?: string;
  poster?: string;
  /** The address of a transcript. */
  transcript?: string;
  title?: string;
}

const RE_VIDEO_FILE = /\.(?:mp4|webm|mov|m4v|ogv)(?:[?#]|$)/i;
const NEAR_PIXELS = 200;

export default function Video(props: Props): ReactNode {
  const src = useBaseUrl(props.src ?? '');
  const poster = useBaseUrl(props.poster ?? '') || undefined;
  const transcript = useBaseUrl(props.transcript ?? '');
  const title =
    props.title ?? translate({ id: 'spearmint.video.title', message: 'Embedded video' });
  const screen = useRef<HTMLDivElement>(null);
  const isNear = useIsNear(screen, NEAR_PIXELS);
  return (
    <figure {...useRootProps('Video', props, styles.video)}>
      <div ref={screen} className={styles.screen}>
        {RE_VIDEO_FILE.test(src) ? (
          <video
            src={src}
            poster={isNear ? poster : undefined}
            preload={isNear ? 'metadata' : 'none'}
            aria-label={title}
            controls
            playsInline
          >
            {props.children}
          </video>
        ) : (
          <>
            {poster && <img src={poster} alt="" loading="lazy" />}
            {src && (
              <iframe
                // The key makes a new iframe. Changing `src` would add to the browser's history.
                key={String(isNear)}
                src={isNear ? embedUrl(src) : undefined}
                data-src={embedUrl(src)}
                title={title}
                allow="autoplay; clipboard-write; encrypted-media; fullscreen; picture-in-picture"
                referrerPolicy="strict-origin-when-cross-origin"
              />
            )}
            <noscript>
              <a href={src}>{title}</a>
            </noscript>
          </>
        )}
      </div>
      {transcript && (
        <figcaption className={styles.transcript}>
          <a href={transcript}>
            {translate({ id: 'spearmint.video.transcript', message: 'Read the transcript' })}
          </a>
        </figcaption>
      )}
    </figure>
  );
}
