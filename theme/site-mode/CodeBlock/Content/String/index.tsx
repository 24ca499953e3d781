import React, { type ReactNode } from 'react';
import { useThemeConfig } from '@docusaurus/theme-common';
import { createCodeBlockMetadata } from '@docusaurus/theme-common/internal';
import type { Props } from '@theme/CodeBlock/Content/String';
import HighlightedCode from '@theme/Spearmint/HighlightedCode';
import { plainCodeHtml } from 'docusaurus-preset-spearmint/client';

/** Renders `@theme/CodeBlock` as our code block, which keeps Prism out of the bundle. */
export default function CodeBlockString(props: Props): ReactNode {
  const { children, className, metastring, title, language, showLineNumbers } = props;
  const { magicComments, defaultLanguage } = useThemeConfig().prism;
  const block = createCodeBlockMetadata({
    code: children,
    className,
    metastring,
    title,
    language,
    showLineNumbers,
    magicComments,
    defaultLanguage,
  });
  const html = plainCodeHtml({
    code: block.code,
    classesOf: (line) =>
      (block.lineClassNames[line - 1] ?? []).map((name) =>
        name === 'theme-code-block-highlighted-line' ? 'line-highlight' : name,
      ),
    firstLine: block.lineNumbersStart,
  });
  return (
    <HighlightedCode
      html={html}
      title={block.title}
      language={block.language}
      className={className}
    />
  );
}
