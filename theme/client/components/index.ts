export { calloutKind, type CalloutKind } from './callout-kinds';
export { useDeepLinks, useReveal } from './deep-links';
export { findIcon, registerIcons } from './icon-registry';
export { flattenChildren, textOf } from './react-nodes';
export { useRootProps, type RootProps } from './root-props';
export { StepTitleSize, type TitleSize } from './step-title-size';
export { useSelectedTags } from './update-tags';
export { useView } from './views';
export type { MermaidPaths } from '../../../src/mdx/mermaid-libraries';
