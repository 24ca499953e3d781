import MDXComponents from '@theme/MDXComponents';
import ChildrenOnly from '@theme/Spearmint/ChildrenOnly';

/** The components that a page's scripts and React snippets use with no import. */
const tags = new Proxy<Record<PropertyKey, unknown>>(
  {},
  { get: (_target, name) => Reflect.get(MDXComponents, name) ?? ChildrenOnly },
);

export default tags;
