// The reader's own talk: its edits, their history, and its place in the browser's storage.

import { computed, signal } from "@preact/signals";
import { messageOf, notice } from "../../state/notice";
import { changed, fresh, redone, type Undoable, undone } from "../../state/undoing";
import { MOST_SCENES, parseTalk, type Scene, type Talk, talkJson } from "./format";

const STORAGE_KEY = "revpoint.talk.v1";
const EMPTY: Talk = { title: "", scenes: [] };

const history = signal(fresh(EMPTY));
export const ownTalk = computed(() => history.value.present);
export const canUndoTalk = computed(() => history.value.past.length > 0);
export const canRedoTalk = computed(() => history.value.future.length > 0);

/** The field that the last edit was typed in. More typing there is the same step. */
let typedIn: unknown;

function keep(next: Undoable<Talk> | undefined, field?: unknown): void {
  if (!next) return;
  typedIn = field;
  history.value = next;
  try {
    localStorage.setItem(STORAGE_KEY, talkJson(next.present));
  } catch (error) {
    notice.value = `The browser would not keep this talk (${messageOf(error)}). Save it as a file.`;
  }
}

function edit(change: Partial<Talk>, field?: unknown): void {
  const continues = field !== undefined && field === typedIn;
  keep(changed(history.peek(), { ...ownTalk.peek(), ...change }, continues), field);
}

export function undoTalk(): void {
  keep(undone(history.peek()));
}

export function redoTalk(): void {
  keep(redone(history.peek()));
}

export function setTitle(title: string): void {
  edit({ title }, "title");
}

export function clearTalk(): void {
  edit(EMPTY);
}

/** False, with a notice, if the talk would get too long. An empty talk takes `title` too. */
export function insertScenes(place: number, added: Scene[], title = ""): boolean {
  const talk = ownTalk.peek();
  if (talk.scenes.length + added.length > MOST_SCENES) {
    notice.value = `A talk holds up to ${MOST_SCENES} scenes, and yours has ${talk.scenes.length}.`;
    return false;
  }
  const isBlank = !talk.title && talk.scenes.length === 0;
  edit({ title: isBlank ? title : talk.title, scenes: talk.scenes.toSpliced(place, 0, ...added) });
  return true;
}

export function changeScene(id: number, change: { link: string } | { caption: string }): void {
  const scenes = ownTalk
    .peek()
    .scenes.map((scene) => (scene.id === id ? { ...scene, ...change } : scene));
  edit({ scenes }, "caption" in change ? id : undefined);
}

export function removeScene(place: number): void {
  edit({ scenes: ownTalk.peek().scenes.toSpliced(place, 1) });
}

export function moveScene(from: number, to: number): void {
  const { scenes } = ownTalk.peek();
  const scene = scenes[from];
  if (scene && scenes[to] && from !== to) {
    edit({ scenes: scenes.toSpliced(from, 1).toSpliced(to, 0, scene) });
  }
}

function load(): void {
  let json: string | null = null;
  try {
    json = localStorage.getItem(STORAGE_KEY);
    history.value = fresh(json ? parseTalk(json) : EMPTY);
  } catch (error) {
    // Without storage there is nothing to load, and the first edit says so.
    if (!json) return;
    notice.value = `Your stored talk cannot be read (${messageOf(error)}). A copy stays in this browser as ${STORAGE_KEY}.unread.`;
    localStorage.setItem(`${STORAGE_KEY}.unread`, json);
  }
}

/** Follows other tabs too, or the next edit here would wipe out theirs. */
export function loadOwnTalk(): void {
  load();
  addEventListener("storage", ({ key }) => key === STORAGE_KEY && load());
}
