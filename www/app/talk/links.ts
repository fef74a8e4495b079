// A talk as a link, version 1. docs/talks.md describes it.

import { computed } from "@preact/signals";
import { packText, unpackText } from "../../wasm/revpoint";
import { checkVersion, type Framing, MOST_CHARACTERS, queryOf } from "../fragment";
import example from "./example.json?raw";
import { parseTalk, type Talk, talkJson } from "./format";
import { ownTalk } from "./own";
import { guestTalk, place, play, stepsPlayed, talk } from "./playing";

const packedTalk = computed(() => packText(talkJson(talk.value)));
const fitsInLink = computed(() => packedTalk.value.length <= MOST_CHARACTERS);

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

/** What the tab's history notes beside the address of a talk. */
export interface TalkEntry {
  /** The packed talk, if the address has no room for it. */
  talkV1?: string;
  /** It is the reader's own, so Back must show it as it is now, and not as it was. */
  isOwnTalkV1?: boolean;
}

export function talkEntry(): TalkEntry {
  return {
    talkV1: fitsInLink.peek() ? undefined : packedTalk.peek(),
    isOwnTalkV1: !guestTalk.peek(),
  };
}

export function playLinked(fragment: string, entry?: TalkEntry | null): void {
  const query = queryOf(fragment);
  checkVersion(query);
  const hasOwn = ownTalk.peek().scenes.length > 0;
  const isOwn = hasOwn && entry?.isOwnTalkV1;
  const packed = isOwn ? undefined : (query.get("t") ?? entry?.talkV1);
  if (!isOwn && packed === undefined && query.has("v")) {
    throw new Error("talk: it is cut short, or was too long for a link; ask for its file");
  }
  const usual = (): Talk => (hasOwn ? ownTalk.peek() : exampleTalk());
  const count = (name: string): number => Math.max(0, Math.trunc(Number(query.get(name))) || 0);
  const linked = packed === undefined ? usual() : parseTalk(unpackText(packed, "talk"));
  play(linked, Math.max(0, count("scene") - 1), count("played"));
}
