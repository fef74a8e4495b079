// The page's modules run here as they do at build time.

import { standInForBrowser } from "../../scripts/lib/prerender/browser.js";
import * as core from "../../www/wasm/revpoint";

standInForBrowser(core);
