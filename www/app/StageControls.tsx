// What stands in for the header while presenting, and in an embed.

import type { JSX } from "preact";
import { Editor } from "../editor/Editor";
import { isEditingOnStage, toggleEditingOnStage, togglePresenting } from "../state/presenting";
import { canUndo, undo } from "../state/problem";
import { route } from "../state/route";
import { IconButton } from "../ui/IconButton";
import { sharedFragment, showsOwnInstance } from "./link";
import { talkAddress } from "./talk/links";
import { isPlaying } from "./talk/playing";
import "./embedded.css";
import "./presenting.css";

export function PresenterControls(): JSX.Element {
  const canEdit = showsOwnInstance(route.value);
  return (
    <>
      <header class="presenter-controls">
        <h1 class="unseen">Reverse Points</h1>
        <IconButton icon="close" label="Stop presenting" onClick={togglePresenting} />
        {canEdit && (
          <IconButton
            icon="sliders"
            class="opens-editor"
            label="Capacity, risk and items (I)"
            onClick={toggleEditingOnStage}
          />
        )}
        {canUndo.value && <IconButton icon="undo" label="Undo the edit" onClick={undo} />}
      </header>
      {canEdit && isEditingOnStage.value && (
        <aside class="sidebar stage-editor" aria-label="The instance">
          <Editor />
        </aside>
      )}
    </>
  );
}

export function EmbedControls(): JSX.Element {
  // The address depends on much that does not redraw this, so it is worked out on use too.
  const fullPage = (): string =>
    isPlaying.value ? talkAddress("page") : (sharedFragment("page") ?? "#/");
  const refresh = ({ currentTarget }: { currentTarget: HTMLAnchorElement }): void => {
    currentTarget.href = fullPage();
  };
  return (
    <header class="embed-header">
      <h1 class="unseen">Reverse Points</h1>
      {canUndo.value && <IconButton icon="undo" label="Undo the edit" text="Undo" onClick={undo} />}
      <a
        href={fullPage()}
        target="_blank"
        rel="noreferrer"
        aria-label="Reverse Points: open the full page"
        onPointerDown={refresh}
        onFocus={refresh}
      >
        <span>Reverse Points</span> ↗
      </a>
    </header>
  );
}
