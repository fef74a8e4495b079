// Sharing the clicker with the slides around an embed. The messages are those of reveal.js.

/** Whether the slides have announced themselves. Their letters, such as S for the notes, are then theirs. */
export let isInDeck = false;

let isOnSlide = false;
let responds = false;

/** The deck may speak as soon as the frame has loaded, which is before the page responds. */
export function listenToDeck(): void {
  addEventListener("message", ({ source, data }) => {
    if (source !== parent || parent === window || !["slide:start", "slide:stop"].includes(data))
      return;
    isInDeck = true;
    isOnSlide = data === "slide:start";
    if (isOnSlide && responds) focus();
    else if (document.hasFocus()) parent.focus();
  });
}

/** Not before the page responds, or one that fails to load would keep the clicker for ever. */
export function takeClicker(): void {
  responds = true;
  if (isOnSlide) focus();
}

export function handToDeck({ keyCode }: KeyboardEvent): void {
  parent.postMessage(JSON.stringify({ method: "triggerKey", args: [keyCode] }), "*");
}
