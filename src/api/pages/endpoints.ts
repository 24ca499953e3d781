import type { Endpoint } from '../../project/page-api.js';
import type { Page } from '../../project/project.js';
import type { Catalog, Catalogs } from '../catalog.js';

export function catalogOf({ spec }: Endpoint, catalogs: Catalogs): Catalog | undefined {
  return spec === undefined ? undefined : catalogs.get(spec);
}

export function endpointsOf({ api }: Page): Endpoint[] {
  return [...(api?.endpoint ? [api.endpoint] : []), ...Object.values(api?.tags ?? {})];
}
