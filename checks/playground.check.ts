// The playground in Chromium, built and served by the command. Its checks are in the files below,
// and run from this one so that they share one build and one browser.
import './playground/hosting.js';
import './playground/preview.js';
import './playground/downloads.js';
import './playground/applications.js';
import './playground/editing.js';
import './playground/keeping.js';
import './playground/plugins.js';
