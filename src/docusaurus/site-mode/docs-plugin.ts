import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import type { LoadedContent, PluginOptions } from '@docusaurus/plugin-content-docs';
import type { GlobalPluginData } from '@docusaurus/plugin-content-docs/client';
import type {
  LoadContext,
  Plugin,
  PluginConfig,
  PluginContentLoadedActions,
} from '@docusaurus/types';
import { compiledThemePath, generatedFolder } from '../paths.js';
import { servePublishedFiles } from './dev/serve-files.js';
import { startSession } from './dev/session.js';
import { publishFiles } from './publish-files.js';
import { adaptDocsRoute, homeRoute, PATTERN_SYNTAX } from './routes.js';
import type { SiteContent, SiteState } from './site-state.js';

type DocsModule = {
  default(context: LoadContext, options: PluginOptions): Promise<Plugin<LoadedContent>>;
  validateOptions: unknown;
};

const docsModule = createRequire(import.meta.url)('@docusaurus/plugin-content-docs') as DocsModule;

/** Takes the docs plugin's routes and data, less what it would write for its own MDX loader. */
function adaptActions(
  actions: PluginContentLoadedActions,
  content: SiteContent,
): PluginContentLoadedActions {
  return {
    createData: async (name) => name,
    addRoute: (route) => actions.addRoute(adaptDocsRoute(route, content)),
    setGlobalData(data) {
      // The docs hooks match these paths as patterns too, and could throw on them.
      for (const version of (data as GlobalPluginData).versions) {
        version.docs = version.docs.filter((doc) => doc.path.search(PATTERN_SYNTAX) < 0);
      }
      actions.setGlobalData(data);
    },
  };
}

async function createPlugin(
  context: LoadContext,
  options: PluginOptions,
  state: SiteState,
): Promise<Plugin<LoadedContent>> {
  const folder = generatedFolder(context);
  const signal = path.join(folder, 'routes-changed');
  const sendSignal = (): void => fs.writeFileSync(signal, String(Date.now()));
  // The docs plugin insists on a folder, though it is never asked to read it.
  const unread = path.join(folder, 'no-docs');
  fs.mkdirSync(unread, { recursive: true });
  const docs = await docsModule.default(context, { ...options, path: unread });
  const current = async (): Promise<SiteContent> => state.content ?? state.load();

  return {
    name: docs.name,
    getPathsToWatch: () => [signal],
    getClientModules: () => [compiledThemePath('literal-routes.js')],

    async loadContent() {
      const isFirst = !state.content;
      const { version } = await current();
      if (isFirst && state.environment.isDev) {
        sendSignal();
        await startSession(state, sendSignal);
      }
      return { loadedVersions: [version] };
    },

    async contentLoaded({ actions }) {
      const content = await current();
      // Descriptions would otherwise all go into the chunk that every page loads.
      const slimDocs = content.version.docs.map((doc) => ({ ...doc, description: '' }));
      const loadedVersions = [{ ...content.version, docs: slimDocs }];
      await docs.contentLoaded?.({
        content: { loadedVersions },
        actions: adaptActions(actions, content),
      });
      const home = homeRoute(content);
      if (home) actions.addRoute(home);
    },

    allContentLoaded: () => state.gate.noteReload(),

    injectHtmlTags: () => ({ headTags: state.content?.output.headTags ?? [] }),

    configureWebpack: (_config, isServer) => ({
      // Under "type": "module", Node would refuse `.js` chunks, and each page would be an error box.
      ...(isServer && { output: { chunkFilename: 'assets/js/[name].[contenthash:8].cjs' } }),
      plugins: state.environment.isDev ? [state.gate.plugin] : [],
      resolve: { alias: { '@spearmint/project': state.project.root } },
      // As `.mjs`, a compiled page skips the transpiler. It still imports as the theme does.
      // Docusaurus's own files mix both module systems, whatever "type" package.json has.
      module: {
        rules: [
          {
            include: context.generatedFilesDir,
            test: /\.m?js$/,
            type: 'javascript/auto',
            resolve: { fullySpecified: false },
          },
        ],
      },
      devServer: {
        // The result is appended to Docusaurus's own list, whose last entry answers every request.
        // Only a change to that list itself comes first.
        setupMiddlewares(middlewares: unknown[]) {
          middlewares.unshift(servePublishedFiles(context.siteDir));
          return middlewares;
        },
      },
    }),

    async postBuild({ outDir }) {
      const { site, features, output } = await current();
      for (const file of await publishFiles(output.files, outDir)) {
        const message = 'This file is not published, since a page or another file has its address.';
        state.report({ file, code: 'page-address', message, fix: 'Rename one of them.' });
      }
      for (const feature of features) await feature.afterBuild?.(site, outDir, state.report);
      state.showDiagnostics();
    },
  };
}

/** Docusaurus's docs plugin, with its routes, hooks and theme, serving the pages that we compile. */
export function createDocsPlugin(state: SiteState): PluginConfig {
  const plugin = (context: LoadContext, options: unknown): Promise<Plugin<LoadedContent>> =>
    createPlugin(context, options as PluginOptions, state);
  const own = { id: 'default', routeBasePath: '/', sidebarPath: false, disableVersioning: false };
  const options = { ...state.environment.options.classic?.docs, ...own };
  return [
    Object.assign(plugin, { validateOptions: docsModule.validateOptions }),
    options,
  ] as PluginConfig;
}
