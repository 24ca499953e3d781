import React, { type ReactNode, useEffect, useState } from 'react';
import Translate from '@docusaurus/Translate';
import CodeBlock from '@theme/Spearmint/CodeBlock';
import { indentJson, isJsonType, isTextType } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  body: Blob;
  isComplete: boolean;
}

const MAX_SHOWN_BYTES = 300_000;

export default function ResponseBody({ body, isComplete }: Props): ReactNode {
  const [text, setText] = useState<string>();
  const [url, setUrl] = useState<string>();
  // An SVG is shown as text: opened from its blob URL, its scripts would run as this site.
  const isText = body.type === '' || isTextType(body.type);
  const media = isText ? undefined : /^(image|audio|video)\//.exec(body.type)?.[1];
  useEffect(() => {
    let isCurrent = true;
    if (isText)
      void body
        .slice(0, MAX_SHOWN_BYTES)
        .text()
        .then((read) => isCurrent && setText(read));
    const created = isComplete
      ? URL.createObjectURL(media ? body : body.slice(0, body.size, 'application/octet-stream'))
      : undefined;
    setUrl(created);
    return () => {
      isCurrent = false;
      if (created) URL.revokeObjectURL(created);
    };
  }, [body, isText, media, isComplete]);
  if (body.size === 0) return null;
  return (
    <>
      {isText && text !== undefined && (
        <CodeBlock filename={body.type.split(';')[0]} wrap>
          {isJsonType(body.type) ? indentJson(text) : text}
        </CodeBlock>
      )}
      {url && media === 'image' && <img className={styles.media} src={url} alt="" />}
      {url && media === 'audio' && <audio className={styles.media} src={url} controls />}
      {url && media === 'video' && <video className={styles.media} src={url} controls />}
      {url && (!isText || body.size > MAX_SHOWN_BYTES) && (
        <a href={url} download="response">
          <Translate id="spearmint.api.download">Download the whole response</Translate>
        </a>
      )}
    </>
  );
}
