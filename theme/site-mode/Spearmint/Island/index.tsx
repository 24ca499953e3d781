import React, {
  Children,
  isValidElement,
  type ReactNode,
  useEffect,
  useRef,
  useState,
} from 'react';
import useIsBrowser from '@docusaurus/useIsBrowser';
import { type Trigger, waitFor } from './wait-for';

export interface Props {
  when: Trigger | 'only';
  /** The directive's value: a media query, `{ timeout }` or `{ rootMargin }`. */
  setting?: unknown;
  children: ReactNode;
}

const NO_BOX = { display: 'contents' };
/**
 * During hydration, React does not touch the content of an element with `dangerouslySetInnerHTML`.
 * This empty value therefore keeps the server's HTML on screen while the component waits.
 */
const STATIC_HTML = { __html: '' };

/** As in Astro, a child with `slot="fallback"` stands in until the component can render. */
function BrowserOnly({ children: element }: Pick<Props, 'children'>): ReactNode {
  const isBrowser = useIsBrowser();
  const [component] = Children.toArray(element);
  if (!isValidElement<{ children?: ReactNode }>(component)) return isBrowser ? element : null;
  const inside = Children.toArray(component.props.children);
  const fallback = inside.filter(
    (child) => isValidElement<{ slot?: string }>(child) && child.props.slot === 'fallback',
  );
  if (!isBrowser) return fallback;
  if (fallback.length === 0) return element;
  const children = inside.filter((child) => !fallback.includes(child));
  return <component.type {...component.props}>{children}</component.type>;
}

function Lazy({ when, setting, children }: Props & { when: Trigger }): ReactNode {
  const isBrowser = useIsBrowser();
  // The component waits only while a built page hydrates. After client-side navigation, and in dev,
  // there is no static HTML to show in the meantime.
  const [isWaiting, setIsWaiting] = useState(
    () => !isBrowser && typeof document !== 'undefined' && process.env.NODE_ENV === 'production',
  );
  const holder = useRef<HTMLSpanElement>(null);
  useEffect(() => {
    if (!isWaiting || !holder.current) return undefined;
    return waitFor(when, setting, holder.current, () => setIsWaiting(false));
  }, [isWaiting, when, setting]);

  return isWaiting ? (
    <span
      key="static"
      ref={holder}
      style={NO_BOX}
      dangerouslySetInnerHTML={STATIC_HTML}
      suppressHydrationWarning
    />
  ) : (
    <span style={NO_BOX}>{children}</span>
  );
}

/** A component with one of Astro's `client:` directives, which says when it starts to run. */
export default function Island({ when, ...props }: Props): ReactNode {
  return when === 'only' ? <BrowserOnly {...props} /> : <Lazy when={when} {...props} />;
}
