import { z } from 'zod';
import { type SpecSource, specSourceSchema } from './api-schema.js';
import { type IconSetting, iconSchema, section } from './common-schema.js';
import { bannerSchema, footerSchema, navbarSchema } from './layout-schema.js';

/**
 * The lists that a navigation node may hold, each with the key that names an entry of the list:
 * `tabs: [{ tab: 'Guides' }]`.
 */
export const CONTAINERS = {
  languages: 'language',
  products: 'product',
  versions: 'version',
  dropdowns: 'dropdown',
  tabs: 'tab',
  anchors: 'anchor',
  menu: 'item',
  groups: 'group',
} as const;

export type ContainerKey = keyof typeof CONTAINERS;
export type EntryKind = (typeof CONTAINERS)[ContainerKey];

export interface NavigationEntry
  extends Partial<Record<EntryKind, string>>, Partial<Record<ContainerKey, NavigationEntry[]>> {
  pages?: (string | NavigationEntry)[];
  global?: NavigationEntry;
  name?: string;
  root?: string;
  href?: string;
  icon?: IconSetting;
  iconType?: string;
  color?: string | { light?: string; dark?: string };
  tag?: string;
  description?: string;
  hidden?: boolean;
  searchable?: boolean;
  boost?: number;
  default?: boolean;
  expanded?: boolean;
  directory?: 'none' | 'accordion' | 'card';
  template?: string;
  openapi?: SpecSource;
  asyncapi?: SpecSource;
  navbar?: z.infer<typeof navbarSchema>;
  footer?: z.infer<typeof footerSchema>;
  banner?: z.infer<typeof bannerSchema>;
}

export const navigationSchema: z.ZodType<NavigationEntry> = z.lazy(() =>
  section({
    ...Object.fromEntries(Object.values(CONTAINERS).map((kind) => [kind, z.string()])),
    ...Object.fromEntries(Object.keys(CONTAINERS).map((key) => [key, z.array(navigationSchema)])),
    pages: z.array(z.union([z.string(), navigationSchema])),
    global: navigationSchema,
    name: z.string(),
    root: z.string(),
    href: z.string(),
    icon: iconSchema,
    iconType: z.string(),
    color: z.union([z.string(), section({ light: z.string(), dark: z.string() })]),
    tag: z.string(),
    description: z.string(),
    hidden: z.boolean(),
    searchable: z.boolean(),
    boost: z.number(),
    default: z.boolean(),
    expanded: z.boolean(),
    directory: z.enum(['none', 'accordion', 'card']),
    template: z.string(),
    openapi: specSourceSchema,
    asyncapi: specSourceSchema,
    navbar: navbarSchema,
    footer: footerSchema.pick({ socials: true, links: true }),
    banner: bannerSchema,
  }),
);
