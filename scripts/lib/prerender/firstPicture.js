// A Vite plugin that makes index.html show the first screen by itself. The page's own components and
// wasm draw it, here in Node, and its styles and the cut fonts go into the file with it.

import { MeasuringCanvas } from "./canvas.js";
import { withPage } from "./page.js";
import { inBothSchemes, stretching } from "./svg.js";

/**
 * The sizes at which the figure is drawn: those that it has in common windows. A figure gets the last
 * drawing whose `least` width and height it has, stretched to fit.
 */
const BOXES = [
  { width: 366, height: 397, least: [0, 0] }, // 390×844
  { width: 584, height: 379, least: [500, 0] }, // 1024×700
  { width: 840, height: 489, least: [720, 0] }, // 1280×720
  { width: 1060, height: 520, least: [950, 0] }, // 1500×750
  { width: 1000, height: 669, least: [900, 590] }, // 1440×900
  { width: 1480, height: 710, least: [1260, 600] }, // 1920×950
];

/** @typedef {typeof import("../../../www/app/firstScreen.tsx")} FirstScreen */

/** @type {(screen: FirstScreen) => string} */
function stillFigure({ figureAsSvg }) {
  const canvas = /** @type {never} */ (new MeasuringCanvas());
  const { figures, styles } = inBothSchemes(
    BOXES.map(({ width, height }) => [
      figureAsSvg(canvas, { width, height, pixel_ratio: 1, scheme: "light" }),
      figureAsSvg(canvas, { width, height, pixel_ratio: 1, scheme: "dark" }),
    ]),
  );
  const choices = BOXES.map(({ least }, index) => {
    const [all, own] = ["n", index + 1].map((which) => `.still>svg:nth-of-type(${which})`);
    const fits = `(width>=${least[0]}px) and (height>=${least[1]}px)`;
    return `@container ${fits}{${all}{display:none}${own}{display:block}}`;
  });
  const drawings = BOXES.map(({ width, height }, at) =>
    stretching(figures[at] ?? "", width, height),
  );
  return `<style>${styles}${choices.join("")}</style>${drawings.join("")}`;
}

/** @type {(screen: FirstScreen) => string} */
function stillPage(screen) {
  return (
    screen.markup
      .replace(
        /<canvas (.*?)><\/canvas>/,
        (_, label) => `<div class="still" ${label}>${stillFigure(screen)}</div>`,
      )
      // What is typed or chosen here would be lost.
      .replace(/<(button|input|select|summary)\b| role="slider"/g, "$& inert")
      .replace(/ data-(testid|symbol)=".*?"/g, "")
  );
}

/** @returns {import("vite").Plugin} */
export function firstPicture() {
  return {
    name: "first-picture",
    transformIndexHtml: {
      order: "post",
      async handler(html, { bundle }) {
        if (!bundle) return html;
        const [page, fragment] = await withPage("/www/app/firstScreen.tsx", (screen) => [
          stillPage(screen),
          screen.fragment,
        ]);
        const script = /<script type="module".*?<\/script>/.exec(html)?.[0] ?? "";
        const app = Object.values(bundle).find(
          (file) => file.type === "chunk" && file.name === "App",
        );
        const preload = app ? `<link rel="modulepreload" href="./${app.fileName}">` : "";
        return (
          html
            .replace(/<link rel="stylesheet"[^>]* href="\.\/(.+?)">/, (_, name) => {
              const styles = bundle[name];
              if (styles?.type !== "asset") throw new Error(`${name} is not in the bundle`);
              delete bundle[name];
              return `<style>${styles.source}</style>`;
            })
            // Asked for last, the scripts do not share a slow line with the picture.
            .replace(script, "")
            .replace("<!-- built scripts -->", () => `${script}${preload}`)
            .replace("{opening fragment}", () => fragment)
            .replace("<!-- first picture -->", () => page)
        );
      },
    },
  };
}
