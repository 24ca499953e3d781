// Preloaded into each Node process of a measured build, to record its CPU time and peak memory.
const fs = require('node:fs');
const { isMainThread } = require('node:worker_threads');

/** The CPU seconds of this process's finished children. It is 0 except on Linux. */
function childSeconds() {
  if (!fs.existsSync('/proc/self/stat')) return 0;
  const fields = fs.readFileSync('/proc/self/stat', 'utf8').split(') ').at(-1).split(' ');
  return (Number(fields[13]) + Number(fields[14])) / 100;
}

if (isMainThread) {
  process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    const usage = {
      cpu: (userCPUTime + systemCPUTime) / 1e6 + childSeconds(),
      peak: maxRSS / 1024,
    };
    fs.writeFileSync(process.env.USAGE_FILE, JSON.stringify(usage));
  });
}
