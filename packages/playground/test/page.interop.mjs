// The built page, opened from disk in one headless Chromium. `npm run interop playground` runs this.
import './browser/converting.mjs';
import './browser/keeping.mjs';
import './browser/files.mjs';
import './browser/routing.mjs';
import './browser/layout.mjs';
