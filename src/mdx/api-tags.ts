import type { ViewerName } from '../shared/api-model.js';

/** The tags that show one API operation, each with its viewer. `transformApiPage` replaces them. */
export const TAG_VIEWERS: Record<string, ViewerName | undefined> = {
  OpenApiEndpoint: undefined,
  OpenApiScalar: 'scalar',
  OpenApiRedoc: 'redoc',
  OpenApiStoplight: 'stoplight',
};

export const API_COMPONENT_NAMES: readonly string[] = Object.keys(TAG_VIEWERS);
