import vm from 'node:vm';
import type { Reference } from './references.js';

/**
 * The globals that exist both at build time and in a browser, which a page may use as it renders.
 */
export const RENDER_GLOBALS = new Set([
  ...(vm.runInNewContext('Object.getOwnPropertyNames(globalThis)') as string[]),
  ...['URL', 'URLSearchParams', 'TextEncoder', 'TextDecoder', 'atob', 'btoa', 'structuredClone'],
]);

const BROWSER_MEMBER =
  /^(window|navigator|localStorage|sessionStorage)\.|^document\.(cookie|referrer|title|URL|body|documentElement|getElementById|querySelector(All)?)$|^location\.(href|origin|protocol|host|hostname|port|pathname|search|hash)$/;

/**
 * Whether a name is a browser global, as in `location.host`, rather than a placeholder in prose, as
 * in `{document.id}`.
 */
export function readsBrowser({ node, parent }: Reference): boolean {
  if (parent.type !== 'MemberExpression' || parent.object !== node) return false;
  return BROWSER_MEMBER.test(
    `${node.name}.${'name' in parent.property ? parent.property.name : ''}`,
  );
}

/** The React exports that pages and snippets may use without an import. */
export const REACT_NAMES = new Set([
  ...['useState', 'useEffect', 'useRef', 'useCallback', 'useMemo', 'useContext', 'useReducer'],
  ...['useId', 'useLayoutEffect', 'useTransition', 'useDeferredValue', 'useSyncExternalStore'],
  ...['useImperativeHandle', 'createContext', 'forwardRef', 'memo', 'Fragment', 'Suspense'],
]);
