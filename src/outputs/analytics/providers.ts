import type { ProviderSettings } from '../../project/config/analytics-schema.js';
import { scriptJson as json } from '../../shared/escape.js';

/** How to start one provider. The code is JavaScript for an inline script. */
export interface Loader {
  /** Runs before the library loads. */
  before?: string;
  src: string;
  attributes?: Record<string, string>;
  /** Runs when the library has loaded. */
  after?: string;
}

/** Fired on `window` after each client-side navigation to another path. */
const ON_NAVIGATION = 'spearmint:navigate';

function originOf(host: string): string {
  return (/^(?:https?:)?\//.test(host) ? host : `https://${host}`).replace(/\/$/, '');
}

/**
 * Code for a stub that queues calls until the provider's library loads and replaces it. This lets
 * the project's scripts call the provider straight away.
 */
function queue(name: string, methods: string[]): string {
  return `var q=window.${name}=window.${name}||[];${json(methods)}.forEach(function(m){q[m]=q[m]||function(){q.push([m].concat([].slice.call(arguments)))}});`;
}

const DATA_LAYER = 'window.dataLayer=window.dataLayer||[];';

/**
 * Only Segment is sent a page view on each navigation. The other providers watch the History API
 * themselves, by default or through a setting below, so they would count each navigation twice.
 */
export const PROVIDERS: {
  [Name in keyof ProviderSettings]: (settings: ProviderSettings[Name]) => Loader;
} = {
  amplitude: ({ apiKey }) => ({
    src: `https://cdn.amplitude.com/script/${encodeURIComponent(apiKey)}.js`,
    after: `window.amplitude&&amplitude.init(${json(apiKey)},{autocapture:{pageViews:{trackHistoryChanges:"pathOnly"}}})`,
  }),
  fathom: ({ siteId }) => ({
    src: 'https://cdn.usefathom.com/script.js',
    attributes: { 'data-site': siteId, 'data-spa': 'auto' },
  }),
  ga4: ({ measurementId }) => ({
    before: `${DATA_LAYER}window.gtag=window.gtag||function(){dataLayer.push(arguments)};gtag("js",new Date());gtag("config",${json(measurementId)});`,
    src: `https://www.googletagmanager.com/gtag/js?id=${encodeURIComponent(measurementId)}`,
  }),
  gtm: ({ tagId }) => ({
    before: `${DATA_LAYER}dataLayer.push({"gtm.start":Date.now(),event:"gtm.js"});`,
    src: `https://www.googletagmanager.com/gtm.js?id=${encodeURIComponent(tagId)}`,
  }),
  heap: ({ appId }) => ({
    before: `window.heapReadyCb=window.heapReadyCb||[];var h=window.heap=window.heap||[];h.envId=${json(String(appId))};h.clientConfig={shouldFetchServerConfig:false};["track","identify","addUserProperties","addEventProperties"].forEach(function(m){h[m]=function(){var a=arguments;heapReadyCb.push({name:m,fn:function(){heap[m].apply(heap,a)}})}});`,
    src: `https://cdn.us.heap-api.com/config/${encodeURIComponent(appId)}/heap_config.js`,
  }),
  hotjar: ({ hjid, hjsv = 6 }) => ({
    before: `window.hj=window.hj||function(){(hj.q=hj.q||[]).push(arguments)};window._hjSettings=${json({ hjid: Number(hjid) || hjid, hjsv: Number(hjsv) || hjsv })};`,
    src: `https://static.hotjar.com/c/hotjar-${encodeURIComponent(hjid)}.js?sv=${encodeURIComponent(hjsv)}`,
  }),
  logrocket: (settings) => ({
    src: 'https://cdn.logr-in.com/LogRocket.min.js',
    attributes: { crossorigin: 'anonymous' },
    after: `window.LogRocket&&LogRocket.init(${json('appId' in settings ? settings.appId : settings.apiKey)})`,
  }),
  mixpanel: ({ projectToken }) => ({
    before: `${queue('mixpanel', ['track', 'identify', 'register'])}q.__SV=1.2;q.people=[];q._i=[[${json(projectToken)},{track_pageview:"url-with-path"},"mixpanel"]];`,
    src: 'https://cdn.mxpnl.com/libs/mixpanel-2-latest.min.js',
  }),
  pirsch: ({ id }) => ({
    src: 'https://api.pirsch.io/pa.js',
    attributes: { id: 'pianjs', 'data-code': id },
  }),
  plausible: ({ domain, server = 'plausible.io' }) => ({
    src: `${originOf(server)}/js/script.js`,
    attributes: { 'data-domain': domain },
  }),
  posthog({ apiKey, apiHost = 'us.i.posthog.com', sessionRecording = false }) {
    const host = originOf(apiHost);
    const config = {
      api_host: host,
      capture_pageview: 'history_change',
      disable_session_recording: !sessionRecording,
    };
    return {
      before: `${queue('posthog', ['capture', 'identify', 'register'])}q.__SV=1;q.people=[];q._i=[${json([apiKey, config, 'posthog'])}];`,
      src: `${host.replace('.i.posthog.com', '-assets.i.posthog.com')}/static/array.js`,
      attributes: { crossorigin: 'anonymous' },
    };
  },
  segment: ({ key }) => ({
    before: `${queue('analytics', ['page', 'track', 'identify', 'ready'])}q.invoked=true;q._writeKey=${json(key)};q.SNIPPET_VERSION="5.2.0";q.page();addEventListener("${ON_NAVIGATION}",function(){analytics.page()});`,
    src: `https://cdn.segment.com/analytics.js/v1/${encodeURIComponent(key)}/analytics.min.js`,
    attributes: { 'data-global-segment-analytics-key': 'analytics' },
  }),
};
