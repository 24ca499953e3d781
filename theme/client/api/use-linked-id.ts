import { useEffect, useState } from 'react';
import { useLocation } from '@docusaurus/router';

/**
 * The id in the URL's fragment, or undefined until the page has hydrated. Components use it to open
 * a schema level that holds the target but has not been rendered yet.
 */
export function useLinkedId(): string | undefined {
  const { hash } = useLocation();
  const [id, setId] = useState<string>();
  useEffect(() => setId(new URLSearchParams(`id=${hash.slice(1)}`).get('id') || undefined), [hash]);
  return id;
}
