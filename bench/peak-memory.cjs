// Loaded first by each measured process, to report its peak resident memory in KiB on descriptor 3.
const { writeSync } = require('node:fs');
const { isMainThread } = require('node:worker_threads');

// Workers load this too, and the figure of the process already includes them.
if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)));
