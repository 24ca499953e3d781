import type { SourceLocation } from '../diagnostics/diagnostic.js';
import type { Operation, Shapes, ViewerName } from '../shared/api-model.js';

export interface CodeSample {
  language: string;
  label?: string;
  source: string;
}

export interface Endpoint {
  operation: Operation;
  /** The top levels of its schemas. */
  shapes: Shapes;
  /** The Markdown that stands above the reference. */
  description?: string;
  /** Where it was written. Set only when it has links to check, as finding the line takes time. */
  descriptionAt?: SourceLocation;
  codeSamples: CodeSample[];
  /** The spec's path or URL. Undefined when there is none, or it could not be read. */
  spec?: string;
  /** Set when another viewer shows it. */
  viewer?: ViewerName;
}

/** What an API page shows. It is JSON, and a page is compiled again when it changes. */
export interface PageApi {
  endpoint?: Endpoint;
  /** Whether the page's own ParamFields describe the endpoint. */
  isHandWritten?: boolean;
  /** What its `OpenApi*` tags show, by `tagKey`. */
  tags?: Record<string, Endpoint>;
}
