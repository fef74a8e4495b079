// Sharing the clicker with the slides around an embed. The messages are those of reveal.js.

/** Whether the slides have announced themselves. Their letters, such as S for the notes, are then theirs. */
export let isInDeck = false;

/** The deck may speak as soon as the frame has loaded, which is before the page responds. */
export function listenToDeck(): void {
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || parent === window) return;
    if (data === "slide:start") {
      isInDeck = true;
      focus();
    } else if (data === "slide:stop" && document.hasFocus()) {
      parent.focus();
    }
  });
}

export function handToDeck({ keyCode }: KeyboardEvent): void {
  parent.postMessage(JSON.stringify({ method: "triggerKey", args: [keyCode] }), "*");
}
