// A Vite plugin for the picture that a link to the published site shows.

/** @returns {import("vite").Plugin} */
export function publishing() {
  // Link previews want a whole address, which only the host knows.
  const site = process.env.SITE_URL?.replace(/\/?$/, "/") ?? "";
  return {
    name: "publishing",
    transformIndexHtml: () => [
      {
        tag: "meta",
        attrs: { property: "og:image", content: `${site}preview.png` },
        injectTo: "head",
      },
    ],
  };
}
