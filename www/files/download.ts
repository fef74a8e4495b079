import { instance } from "../state/problem";

/** Long enough for any browser to have started the download. */
const KEEP_MS = 60_000;

/** `ending` follows the instance's name, as in ".json" or "-steps.csv". */
export function download(content: Blob | string, ending: string): void {
  const words = (instance.peek().name ?? "").toLowerCase().match(/[\p{L}\d]+/gu) ?? ["instance"];
  saveAs(content, words.join("-").slice(0, 60) + ending);
}

export function saveAs(content: Blob | string, name: string): void {
  const href = URL.createObjectURL(typeof content === "string" ? new Blob([content]) : content);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
