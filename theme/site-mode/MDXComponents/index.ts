import classicComponents from '@theme-init/MDXComponents';
import CodeComponents from '@theme/Spearmint/CodeComponents';
import ContentComponents from '@theme/Spearmint/ContentComponents';
import EmbeddedBlock from '@theme/Spearmint/EmbeddedBlock';
import Formula from '@theme/Spearmint/Formula';
import PageHeader from '@theme/Spearmint/PageHeader';
import Table from '@theme/Spearmint/Table';
import TaskCheckbox from '@theme/Spearmint/TaskCheckbox';
import UnknownTag from '@theme/Spearmint/UnknownTag';

const MDXComponents: Record<string, unknown> = {
  ...classicComponents,
  ...ContentComponents,
  ...CodeComponents,
  EmbeddedBlock,
  Formula,
  PageTitle: PageHeader,
  UnknownTag,
  input: TaskCheckbox,
  table: Table,
};

export default MDXComponents;
