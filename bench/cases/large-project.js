import path from 'node:path';
import { repository } from '../../test/support/files.js';
import { createSite } from '../../test/support/site.js';
import { measure } from '../support/measure.js';
import { alternate, clean, cold } from '../support/sites.js';

const MEMORY_BUDGET_MB = 3000;

export async function largeProject({ corpus, runs }) {
  if (!corpus) return [];
  const options = { root: path.join(corpus, 'sites', 'mintlify'), offline: true };
  const site = createSite('bench-large-project', { options });
  async function checkCold() {
    clean(site);
    const result = await measure([path.join(repository, 'lib/src/cli/main.js'), 'check'], {
      cwd: site.folder,
    });
    // Exit code 1 is expected, because the project has broken links.
    if (result.code > 1) throw new Error(result.output);
    return result;
  }
  const { build, check } = await alternate({ build: cold(site), check: checkCold }, runs);
  return [
    ['The mintlify site, against 3 GB: peak MB', build.peak, MEMORY_BUDGET_MB, 1],
    ['The mintlify site, check against build: wall s', check.wall, build.wall, 0.25],
    ['The mintlify site, check against build: CPU s', check.cpu, build.cpu],
  ];
}
