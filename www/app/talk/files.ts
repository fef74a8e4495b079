// A talk to and from a file.

import { fileName, saveAs } from "../../files/download";
import { leaveInHistory } from "../../state/history";
import { messageOf, notice } from "../../state/notice";
import { parseTalk, talkJson } from "./format";
import { isMaking, takeGuestScenes } from "./making";
import { clearTalk, ownTalk } from "./own";
import { play, talk } from "./playing";

/** A talk of the most scenes, each with the longest link, is far smaller. */
const MOST_BYTES = 16 * 2 ** 20;

export function saveTalk(): void {
  saveAs(`${talkJson(talk.peek(), 2)}\n`, `${fileName(talk.peek().title, "my")}-talk.json`);
}

/** Undo lasts only until a reload, so the old talk is saved first. */
export function startNewTalk(): void {
  saveTalk();
  clearTalk();
}

/** False if the file is no talk, and so is left to the reader of instances. */
export async function openTalkFile(file: File): Promise<boolean> {
  if (file.size > MOST_BYTES) return false;
  const bytes = new Uint8Array(await file.arrayBuffer().catch(() => new ArrayBuffer(0)));
  // PowerShell and Notepad may have saved it as UTF-16.
  const text = new TextDecoder(bytes[0] === 0xff ? "utf-16le" : "utf-8").decode(bytes);
  if (!/^\s*\{/.test(text) || !/"scenes"\s*:/.test(text)) return false;
  try {
    const opened = parseTalk(text);
    notice.value = undefined;
    leaveInHistory();
    play(opened);
    // With no talk of their own to lose, the reader can go straight on with this one.
    if (ownTalk.peek().scenes.length === 0) takeGuestScenes();
    isMaking.value = true;
  } catch (error) {
    notice.value = `The talk in ${file.name} cannot be opened (${messageOf(error)}).`;
  }
  return true;
}
