import type { ClientModule } from '@docusaurus/types';

/** Fires an event on navigation, for analytics providers that do not watch the History API. */
export const onRouteDidUpdate: ClientModule['onRouteDidUpdate'] = ({
  location,
  previousLocation,
}) => {
  if (!previousLocation || previousLocation.pathname === location.pathname) return;
  // React Helmet sets the new title in the next frame, and the event must come after that.
  window.setTimeout(() => window.dispatchEvent(new Event('spearmint:navigate')), 50);
};
