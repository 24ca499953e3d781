import ExecutionEnvironment from '@docusaurus/ExecutionEnvironment';
import files from '@spearmint/generated/page-files.json';

function scriptsThatRan(): string[] {
  const scripts = document.querySelectorAll('script[data-page-script]');
  return Array.from(scripts, (script) => script.getAttribute('src') ?? '');
}

/** The dev server's HTML has the links of the moment when it started, and an edit runs this again. */
function followEdits(): void {
  for (const link of document.querySelectorAll('link[data-page-stylesheet]')) link.remove();
  const links = files.stylesheets.map((href) => {
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href });
    link.dataset.pageStylesheet = '';
    return link;
  });
  document.body.prepend(...links);
  // What a script has done cannot be undone.
  const isRunning = document.documentElement.dataset.hasHydrated === 'true';
  if (isRunning && scriptsThatRan().join() !== files.scripts.map(({ src }) => src).join())
    location.reload();
}

if (process.env.NODE_ENV === 'development' && ExecutionEnvironment.canUseDOM) followEdits();

/** Docusaurus first calls this when the page has hydrated, so a script may change any of it. */
export function onRouteDidUpdate(): void {
  if (scriptsThatRan().length > 0) return;
  for (const { src, isModule } of files.scripts) {
    const settings = { src, async: false, ...(isModule && { type: 'module' }) };
    const script = Object.assign(document.createElement('script'), settings);
    script.dataset.pageScript = '';
    document.body.append(script);
  }
}
