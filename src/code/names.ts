export const CODE_COMPONENT_NAMES: readonly string[] = ['CodeBlock', 'CodeGroup', 'PackageManager'];

/** The name of the element that replaces a fence. */
export const BLOCK_ELEMENT_NAME = 'SpearmintCode';
