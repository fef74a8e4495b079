// The styles of the first screen, which index.html carries. The code that a style belongs to imports
// it too, and all other styles come with that code.

import "./fonts.css";
import "./base.css";
import "../ui/controls.css";
import "../ui/overlays.css";
import "./shell.css";
import "./loading.css";
import "./phones.css";
import "../text/text.css";
import "../text/formula.css";
import "../editor/editor.css";
import "../figure/figure.css";
import "../results/results.css";
import "../views/explore/explore.css";
import "../views/explore/teaching.css";
