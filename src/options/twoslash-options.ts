import type * as ts from 'typescript';
import { z } from 'zod';

/** The flags that a sample may set besides the compiler's, such as `// @noErrors`. */
export interface SampleOptions {
  /** The error codes that are expected. */
  errors?: number[];
  /** Hide all errors, or those with these codes. */
  noErrors?: boolean | number[];
  /** Accept any error in the code that is cut. */
  noErrorsCutted?: boolean;
  /** Show errors without requiring `@errors`. */
  noErrorValidation?: boolean;
  /** No hovers. */
  noStaticSemanticInfo?: boolean;
  /** Show the compiler's output instead of the source. */
  showEmit?: boolean;
  /** Which output to show. Default: `index.js`. */
  showEmittedFile?: string;
  /** Show the markup and the cut code too. */
  keepNotations?: boolean;
  /** Accepted for the legacy preset, where it changed nothing that a page shows. */
  emit?: boolean;
}

/** The preset's options for Twoslash. */
export interface TwoslashOptions {
  /** Whether an unexpected compiler error fails the build. Default: `throw` in code mode only. */
  onTwoslashError?: 'throw' | 'warn';
  /** Compile with the legacy preset's defaults, such as ES2016. Default: true in code mode only. */
  legacyTwoslash?: boolean;
  /** Fetch the types of packages that samples import and that are not installed. Default: false. */
  acquireTypes?: boolean;
  /** The seconds that the compiler may spend on one sample. Default: 30. */
  twoslashTimeLimit?: number;
  /** As in tsconfig.json. TypeScript's enum numbers work too. */
  defaultCompilerOptions?: Record<string, unknown>;
  /** Flags for every sample. They win over a sample's own in legacy mode only. */
  defaultOptions?: SampleOptions;
  /** Tags besides `@log`, `@warn`, `@error` and `@annotate`. */
  customTags?: string[];
  /** Applied to the output that `@showEmit` shows. */
  customTransformers?: ts.CustomTransformers;
  /** The folder that samples seem to be in, absolute or relative to the site. Default: the site. */
  vfsRoot?: string;
  /** Files that every sample can import, by their paths from `vfsRoot`. */
  fsMap?: Map<string, string>;
  /** A compiler to use instead of Spearmint's own: TypeScript 5.5 to 6. */
  tsModule?: typeof ts;
  /** The folder of `lib.dom.d.ts` and the like. Default: the compiler's own. */
  tsLibDirectory?: string;
  /** Compresses the Try button's URL. Default: `lz-string`. */
  lzstringModule?: { compressToEncodedURIComponent(text: string): string };
  /** Do not import React into `jsx` and `tsx` samples. Default: false. */
  disableImplicitReactImport?: boolean;
  /** Show JSDoc in popups. Default: true. */
  includeJSDocInHover?: boolean;
  /** Link each sample to the TypeScript Playground. Default: false. */
  addTryButton?: boolean;
  /** Leave alone the fences that have one of these words in their meta. */
  ignoreCodeblocksWithCodefenceMeta?: string[];
  /** The legacy spelling of `onTwoslashError: 'throw'`. */
  alwayRaiseForTwoslashExceptions?: boolean;
  /** Accepted for the legacy preset, which ignored it too. */
  wrapFragments?: boolean;
}

const flag = z.boolean().optional();
const codes = z.array(z.int());

function isUsableCompiler(module: unknown): boolean {
  const { version, createLanguageService } = Object(module) as Partial<typeof ts>;
  const [major = 0, minor = 0] = String(version).split('.').map(Number);
  return createLanguageService !== undefined && (major === 6 || (major === 5 && minor >= 5));
}

export const twoslashOptionsShape = {
  onTwoslashError: z.enum(['throw', 'warn']).optional(),
  legacyTwoslash: flag,
  acquireTypes: flag,
  twoslashTimeLimit: z.number().positive().max(86_400).optional(),
  defaultCompilerOptions: z.looseObject({}).optional(),
  defaultOptions: z
    .strictObject({
      errors: codes.optional(),
      noErrors: z.union([z.boolean(), codes]).optional(),
      noErrorsCutted: flag,
      noErrorValidation: flag,
      noStaticSemanticInfo: flag,
      showEmit: flag,
      showEmittedFile: z.string().optional(),
      keepNotations: flag,
      emit: flag,
    })
    .optional(),
  customTags: z.array(z.string().regex(/^\w+$/)).optional(),
  customTransformers: z.looseObject({}).optional(),
  vfsRoot: z.string().optional(),
  fsMap: z.map(z.string(), z.string()).optional(),
  tsModule: z
    .custom(isUsableCompiler, {
      error:
        'Pass TypeScript 5.5 to 6, or remove the option to use the compiler that Spearmint brings. TypeScript 7 has no API for hovers',
    })
    .optional(),
  tsLibDirectory: z.string().optional(),
  lzstringModule: z.looseObject({ compressToEncodedURIComponent: z.function() }).optional(),
  disableImplicitReactImport: flag,
  includeJSDocInHover: flag,
  addTryButton: flag,
  ignoreCodeblocksWithCodefenceMeta: z.array(z.string()).optional(),
  alwayRaiseForTwoslashExceptions: flag,
  wrapFragments: flag,
};
