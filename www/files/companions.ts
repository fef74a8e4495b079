// The files that lie beside the page. The offline page carries them within itself.

import { signal } from "@preact/signals";

type Companion = "licences.txt" | "lesson.html";

const unpacked = signal<Partial<Record<Companion, string>>>({});

/** Link to it with `target="_blank"`: an unpacked file lasts only as long as this page. */
export function addressOf(name: Companion): string {
  return unpacked.value[name] ?? name;
}

export async function unpackCompanions(): Promise<void> {
  const within = (name: Companion): string => document.getElementById(name)?.textContent ?? "";
  const served = (text: string, type: string): string =>
    URL.createObjectURL(new Blob([text], { type: `${type};charset=utf-8` }));
  const { body } = await fetch(`data:application/gzip;base64,${within("lesson.html")}`);
  const article = await new Response(body?.pipeThrough(new DecompressionStream("gzip")))
    .text()
    .catch(() => "");
  // The article's links to the live steps must lead back into this file.
  const here = location.href.replace(/#.*/, "").replaceAll("&", "&amp;");
  unpacked.value = {
    "licences.txt": served(within("licences.txt"), "text/plain"),
    "lesson.html": served(
      article.replaceAll('href="./', () => `href="${here}`),
      "text/html",
    ),
  };
}
