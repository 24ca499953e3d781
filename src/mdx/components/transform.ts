import type { Transform } from '../context.js';
import { hoistIntoAside } from './aside.js';
import { arrangeBlocks } from './blocks.js';
import { checkProps } from './check-props.js';
import { anchorHeadings } from './headings.js';
import { inlineIcons } from './icons.js';
import { renderInlineMarkdown } from './inline-markdown.js';
import { prepareMedia } from './media.js';
import { drawDiagrams } from './mermaid.js';
import { addUpdateFilter, addViewPicker } from './page-controls.js';
import { attachPromptText } from './prompts.js';
import { createComponentScope, type ComponentTransform } from './scope.js';
import { expandTreeLists } from './tree-lists.js';
import { applyVisibility } from './visibility.js';
import { repairWrappers } from './wrappers.js';

/**
 * The order matters: props are checked before later steps add their own, and icons are gathered
 * last, after every step that adds one.
 */
const STEPS: ComponentTransform[] = [
  drawDiagrams,
  checkProps,
  applyVisibility,
  attachPromptText,
  arrangeBlocks,
  expandTreeLists,
  repairWrappers,
  renderInlineMarkdown,
  prepareMedia,
  anchorHeadings,
  addViewPicker,
  addUpdateFilter,
  hoistIntoAside,
  inlineIcons,
];

export const transformComponents: Transform = async (tree, context) => {
  const scope = createComponentScope(tree, context);
  for (const step of STEPS) await step(tree, scope);
};
