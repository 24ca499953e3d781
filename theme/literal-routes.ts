import routes from '@generated/routes';

type Route = { path?: unknown; literal?: boolean; routes?: Route[] };

// React Router reads characters such as `(` and `:` in a path as pattern syntax. The build cannot
// escape them, because Docusaurus names a page's HTML file after its path. It marks such routes as
// `literal`, and this client module escapes them at run time.
(function escapePaths(list: Route[]): void {
  for (const route of list) {
    if (route.literal) route.path = String(route.path).replace(/[():*+]/g, '\\$&');
    route.literal = false;
    escapePaths(route.routes ?? []);
  }
})(routes);
