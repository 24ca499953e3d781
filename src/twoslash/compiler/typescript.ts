import { createRequire } from 'node:module';
import type * as ts from 'typescript';

export type TypeScript = typeof ts;

export interface OptionDeclaration {
  name: string;
  type: string | Map<string, unknown>;
  element?: OptionDeclaration;
  description?: { message: string };
}

/** Uses `require`, because on `import` Node first scans TypeScript's nine megabytes for exports. */
export function loadTypeScript(): TypeScript {
  return createRequire(import.meta.url)('typescript') as TypeScript;
}

/** Makes the next `loadTypeScript` evaluate the compiler anew. */
export function forgetTypeScript(): void {
  const require = createRequire(import.meta.url);
  Reflect.deleteProperty(require.cache, require.resolve('typescript'));
}

/**
 * TypeScript has exported `optionDeclarations` since 1.x, but leaves it out of its public types.
 */
export function optionDeclaration(ts: TypeScript, name: string): OptionDeclaration | undefined {
  const { optionDeclarations } = ts as unknown as { optionDeclarations: OptionDeclaration[] };
  return optionDeclarations.find((declaration) => declaration.name === name);
}
