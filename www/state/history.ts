// The browser's history.

let updateAddress: (() => void) | undefined;

/** The address lags behind the state. `update` is called when it must catch up. */
export function onLeaving(update: () => void): void {
  updateAddress = update;
}

/** Call this before a change, so that Back returns to what is on show now. */
export function leaveInHistory(): void {
  updateAddress?.();
  history.pushState(history.state, "", location.href);
}
