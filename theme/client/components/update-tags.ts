import { useHistory, useLocation } from '@docusaurus/router';
import useIsBrowser from '@docusaurus/useIsBrowser';

/** The tags in the URL's `?tags=a,b` that are among `known`. */
export function useSelectedTags(known: readonly string[]): [string[], (tags: string[]) => void] {
  const history = useHistory();
  const { search, hash } = useLocation();
  // The query is ignored until hydration is over, because the static HTML was rendered without it.
  const written = useIsBrowser() ? new URLSearchParams(search).get('tags') : null;
  const selected = known.filter((tag) => written && `,${written},`.includes(`,${tag},`));

  function select(tags: string[]): void {
    const query = new URLSearchParams(search);
    if (tags.length > 0) query.set('tags', tags.join(','));
    else query.delete('tags');
    history.replace({ search: query.toString().replace(/%2C/g, ','), hash });
  }

  return [selected, select];
}
