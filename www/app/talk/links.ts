// A talk as a link, version 1. docs/talks.md describes it.

import { computed } from "@preact/signals";
import { packText, unpackText } from "../../wasm/revpoint";
import { checkVersion, type Framing, MOST_CHARACTERS, queryOf } from "../fragment";
import example from "./example.json?raw";
import { parseTalk, type Talk, talkJson } from "./format";
import { ownTalk } from "./own";
import { place, play, stepsPlayed, talk } from "./playing";

export const packedTalk = computed(() => packText(talkJson(talk.value)));
export const fitsInLink = computed(() => packedTalk.value.length <= MOST_CHARACTERS);

export function exampleTalk(): Talk {
  return parseTalk(example);
}

export function isTalkLink(fragment: string): boolean {
  return fragment.split("?")[0] === "#/talk";
}

function fragmentAt(framing: Framing, at: number, steps: number): string {
  const parts = [
    "v=1",
    framing !== "page" && "embed=1",
    `scene=${at + 1}`,
    steps > 0 && `played=${steps}`,
    // It comes last, so that a cut anywhere fails its checksum.
    fitsInLink.peek() && `t=${packedTalk.peek()}`,
  ];
  return `#/talk?${parts.filter(Boolean).join("&")}`;
}

/** The place in the talk that is being played. A talk too long for a link is left out. */
export function talkAddress(framing: Framing): string {
  return fragmentAt(framing, place.peek(), stepsPlayed.peek());
}

/** The talk from its start, unless it is too long for a link. */
export function sharedTalk(framing: Framing): string | undefined {
  return fitsInLink.peek() ? fragmentAt(framing, 0, 0) : undefined;
}

/** `remembered` is the packed talk that the tab's history holds, if the address has no room for it. */
export function playLinked(fragment: string, remembered: unknown): void {
  const query = queryOf(fragment);
  checkVersion(query);
  const packed = query.get("t") ?? remembered;
  if (typeof packed !== "string" && query.has("v")) {
    throw new Error("talk: it is cut short, or was too long for a link; ask for its file");
  }
  const usual = (): Talk => (ownTalk.peek().scenes.length ? ownTalk.peek() : exampleTalk());
  const count = (name: string): number => Math.max(0, Math.trunc(Number(query.get(name))) || 0);
  const linked = typeof packed === "string" ? parseTalk(unpackText(packed, "talk")) : usual();
  play(linked, Math.max(0, count("scene") - 1), count("played"));
}
