import React, { type ReactNode } from 'react';
import { translate } from '@docusaurus/Translate';
import ResponseBody from '@theme/Spearmint/ApiPlayground/ResponseBody';
import Callout from '@theme/Spearmint/Callout';
import Expandable from '@theme/Spearmint/Expandable';
import { type ApiResult, toneOfStatus } from 'docusaurus-preset-spearmint/client';
import styles from './styles.module.css';

export interface Props {
  result: ApiResult;
  /** Where the request went. */
  url: string;
}

function explain(kind: ApiResult['kind'], url: string): string {
  const { origin, protocol } = window.location;
  if (kind === 'invalid')
    return translate({
      id: 'spearmint.api.invalid',
      message: 'The browser cannot make this request.',
    });
  if (kind === 'proxy')
    return translate({
      id: 'spearmint.api.proxyFailed',
      message: 'This site’s proxy did not pass the request on.',
    });
  if (kind === 'redirect') {
    return translate({
      id: 'spearmint.api.redirect',
      message:
        'The server answered with a redirect. It was not followed, so that your credentials go nowhere else. The cURL command shows where it leads.',
    });
  }
  if (protocol === 'https:' && /^http:\/\/(?!localhost|127\.|\[::1\])/.test(url)) {
    return translate({
      id: 'spearmint.api.mixedContent',
      message: 'A page on HTTPS cannot call a server on plain HTTP. Run the cURL command instead.',
    });
  }
  return translate(
    {
      id: 'spearmint.api.unreachable',
      message:
        'The browser got no answer that it may read. Either the server is unreachable, or it does not allow requests from this site (CORS): it must answer with “Access-Control-Allow-Origin: {origin}” and allow the request’s method and headers. The cURL command is not subject to CORS.',
    },
    { origin },
  );
}

/** A response with its status, time and headers, or why there is none. */
export default function Result({ result, url }: Props): ReactNode {
  if (result.kind !== 'answer') {
    return (
      <div role="alert" className={styles.result} data-api-result={result.kind}>
        <Callout type="warning">
          {explain(result.kind, url)} {result.detail}
        </Callout>
      </div>
    );
  }
  const { status, statusText, time, headers, body, isComplete } = result;
  return (
    <div className={styles.result} data-api-result={isComplete ? 'answer' : 'streaming'}>
      <p role="status" className={styles.status}>
        <strong
          style={{ color: `var(--spearmint-${toneOfStatus(status)})` }}
        >{`${status} ${statusText}`}</strong>{' '}
        <span>{`${time} ms`}</span>{' '}
        {isComplete && (
          <span>{body.size < 1000 ? `${body.size} B` : `${(body.size / 1000).toFixed(1)} kB`}</span>
        )}
      </p>
      <Expandable
        title={`${translate({ id: 'spearmint.api.headers', message: 'Headers' })} (${headers.length})`}
      >
        <dl className={styles.headers}>
          {headers.map(([name, value], index) => (
            <React.Fragment key={index}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </React.Fragment>
          ))}
        </dl>
      </Expandable>
      <ResponseBody body={body} isComplete={isComplete} />
    </div>
  );
}
