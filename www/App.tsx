import { type JSX, render } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { Explore } from "./explore/Explore";
import { Header } from "./Header";
import { listenForShortcuts } from "./shortcuts";
import { keepAddressInStep } from "./state/address";
import { messageOf } from "./state/notice";
import { Notice } from "./ui/Notice";

function App(): JSX.Element {
  const [error] = useErrorBoundary();
  if (error) {
    return (
      <p class="failure" role="alert">
        Something went wrong: {messageOf(error)}. The address still holds your instance, so a reload
        brings it back.
      </p>
    );
  }
  return (
    <>
      <Header />
      <Notice />
      <Explore />
    </>
  );
}

export function mount(root: HTMLElement): void {
  keepAddressInStep();
  listenForShortcuts();
  root.replaceChildren();
  render(<App />, root);
}
