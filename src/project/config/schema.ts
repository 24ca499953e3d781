import { z } from 'zod';
import { apiSchema } from './api-schema.js';
import { codeShape } from './code-schema.js';
import { section } from './common-schema.js';
import { layoutShape } from './layout-schema.js';
import { navigationSchema } from './navigation-schema.js';
import { outputsShape } from './outputs-schema.js';

export const docsConfigSchema = section({
  $schema: z.string(),
  name: z.string(),
  description: z.string(),
  navigation: navigationSchema,
  variables: z.record(z.string(), z.string()),
  api: apiSchema,
  ...layoutShape,
  ...codeShape,
  ...outputsShape,
});

/** docs.json after validation. Invalid values have been reported and removed. */
export type DocsConfig = z.infer<typeof docsConfigSchema>;
