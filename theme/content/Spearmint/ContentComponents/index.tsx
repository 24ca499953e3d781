import React, { type ComponentType, type ReactNode } from 'react';
import type { MDXComponentsObject } from '@theme/MDXComponents';
import Accordion from '@theme/Spearmint/Accordion';
import AccordionGroup from '@theme/Spearmint/AccordionGroup';
import Badge from '@theme/Spearmint/Badge';
import Callout, { type Props as CalloutProps } from '@theme/Spearmint/Callout';
import Card from '@theme/Spearmint/Card';
import CodeGroup from '@theme/Spearmint/CodeGroup';
import Color from '@theme/Spearmint/Color';
import ColorItem from '@theme/Spearmint/ColorItem';
import ColorRow from '@theme/Spearmint/ColorRow';
import Column from '@theme/Spearmint/Column';
import Columns from '@theme/Spearmint/Columns';
import Expandable from '@theme/Spearmint/Expandable';
import Frame from '@theme/Spearmint/Frame';
import GitHubRepo from '@theme/Spearmint/GitHubRepo';
import GlossaryTerm from '@theme/Spearmint/GlossaryTerm';
import Heading from '@theme/Spearmint/Heading';
import Icon from '@theme/Spearmint/Icon';
import Kbd from '@theme/Spearmint/Kbd';
import LightboxImage from '@theme/Spearmint/LightboxImage';
import Link from '@theme/Spearmint/Link';
import Mermaid from '@theme/Spearmint/Mermaid';
import Panel from '@theme/Spearmint/Panel';
import ParamField from '@theme/Spearmint/ParamField';
import Prompt from '@theme/Spearmint/Prompt';
import RequestExample from '@theme/Spearmint/RequestExample';
import ResponseExample from '@theme/Spearmint/ResponseExample';
import ResponseField from '@theme/Spearmint/ResponseField';
import Step from '@theme/Spearmint/Step';
import Steps from '@theme/Spearmint/Steps';
import Tab from '@theme/Spearmint/Tab';
import Tabs from '@theme/Spearmint/Tabs';
import Tile from '@theme/Spearmint/Tile';
import Tooltip from '@theme/Spearmint/Tooltip';
import Tree from '@theme/Spearmint/Tree';
import TreeFile from '@theme/Spearmint/TreeFile';
import TreeFolder from '@theme/Spearmint/TreeFolder';
import Update from '@theme/Spearmint/Update';
import UpdateFilter from '@theme/Spearmint/UpdateFilter';
import Video from '@theme/Spearmint/Video';
import View from '@theme/Spearmint/View';
import ViewPicker from '@theme/Spearmint/ViewPicker';
import Visibility from '@theme/Spearmint/Visibility';

function callout(type: string): (props: CalloutProps) => ReactNode {
  return (props) => <Callout type={type} {...props} />;
}

/**
 * Adds members, such as `Tree.File`, to a wrapper, so that a swizzled component need not define
 * them.
 */
function withMembers<Props extends object>(
  Component: ComponentType<Props>,
  members: object,
): ComponentType<Props> {
  return Object.assign((props: Props) => <Component {...props} />, members);
}

function Children({ children }: { children?: ReactNode }): ReactNode {
  return children;
}

const tree = withMembers(Tree, { File: TreeFile, Folder: TreeFolder });
const gitHub = withMembers(GitHubRepo, { Repo: GitHubRepo });

const components: Partial<MDXComponentsObject> = {
  Accordion,
  AccordionGroup,
  Badge,
  Callout,
  Card,
  CardGroup: Columns,
  Check: callout('check'),
  Color: withMembers(Color, { Item: ColorItem, Row: ColorRow }),
  Column,
  Columns,
  Danger: callout('danger'),
  Expandable,
  FileTree: tree,
  Frame,
  GitHub: gitHub,
  Github: gitHub,
  GlossaryTerm,
  Heading,
  Icon,
  Info: callout('info'),
  Kbd,
  LightboxImage,
  Link,
  MDX: Children,
  Mermaid,
  Note: callout('note'),
  Panel,
  Param: ParamField,
  ParamField,
  Prompt,
  RequestExample,
  ResponseExample,
  ResponseField,
  SnippetGroup: CodeGroup,
  Step,
  Steps,
  Tab,
  Tabs,
  Tile,
  Tip: callout('tip'),
  Tooltip,
  Tree: tree,
  Update,
  UpdateFilter,
  Variation: Children,
  Video,
  View,
  ViewPicker,
  Visibility,
  Warning: callout('warning'),
};

export default components;
