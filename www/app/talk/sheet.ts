// A copy of the view on show, as one page of a printed talk.

import { figuresOnShow } from "../../figure/onShow";
import { solved } from "../../state/problem";
import { FigureCanvas } from "../../wasm/revpoint";

function element(tag: string, properties: object, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * The page's styles as they apply on a projector. On paper, browsers would choose the phone's layout,
 * and each view's own rules for printing.
 */
export function projectorStyles(): CSSStyleSheet {
  const projector = element("iframe", { style: "position: fixed; width: 1280px; height: 720px" });
  const screen =
    (document.body.appendChild(projector) as HTMLIFrameElement).contentWindow ?? window;
  const applying = (rule: CSSRule): string[] => {
    if (rule instanceof CSSFontFaceRule) return [];
    if (!(rule instanceof CSSMediaRule)) return [rule.cssText];
    return screen.matchMedia(rule.conditionText).matches
      ? [...rule.cssRules].flatMap(applying)
      : [];
  };
  // Firefox gives the frame its size only at the next layout.
  projector.getBoundingClientRect();
  // A browser extension's styles cannot be read.
  const own = [...document.styleSheets].filter(
    ({ href }) => !href || href.startsWith(location.origin),
  );
  const styles = new CSSStyleSheet();
  styles.replaceSync(own.flatMap(({ cssRules }) => [...cssRules].flatMap(applying)).join(""));
  projector.remove();
  return styles;
}

/** Draws each figure again, as vectors, in the room that it has on the sheet. */
function redrawFigures(view: Element, copy: Element): void {
  const [canvases = [], blanks = []] = [view, copy].map((main) => [
    ...main.querySelectorAll("canvas"),
  ]);
  const surface = new FigureCanvas(document.createElement("canvas"));
  for (const figure of figuresOnShow.peek()) {
    const blank = blanks[canvases.findIndex((canvas) => figure.element()?.contains(canvas))];
    const { clientWidth: width = 0, clientHeight: height = 0 } = blank?.parentElement ?? {};
    if (width * height === 0) continue;
    const svg = surface.svg(
      { width, height, pixel_ratio: 1, scheme: "light" },
      solved.peek(),
      figure.picture(),
    );
    blank?.replaceWith(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  }
  surface.free();
}

export function addSheet(
  sheets: HTMLElement,
  styles: CSSStyleSheet,
  caption: string,
  count: string,
): void {
  const view = document.querySelector("#app main");
  if (!view) return;
  const copy = view.cloneNode(true) as Element;
  const heading = element("p", { style: `--letters: ${caption.length}` }, caption);
  const bar = element("div", { className: "caption" }, heading, element("nav", {}, count));
  // In a shadow root the copy has only these styles, and its ids and names clash with no others.
  const sheet = sheets.appendChild(element("section", {})).attachShadow({ mode: "open" });
  sheet.adoptedStyleSheets = [styles];
  sheet.append(
    element("div", { className: "presenting sheet" }, element("div", { id: "app" }, bar, copy)),
  );
  redrawFigures(view, copy);
}
