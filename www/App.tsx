import { type JSX, render } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { Algorithm } from "./algorithm/Algorithm";
import { Bounds } from "./bounds/Bounds";
import { Exercises } from "./exercises/Exercises";
import { Experiments } from "./experiments/Experiments";
import { Explore } from "./explore/Explore";
import { OpenDialog } from "./files/OpenDialog";
import { listenForFiles } from "./files/opening";
import { Header } from "./Header";
import { KeysDialog } from "./KeysDialog";
import { Lesson } from "./lesson/Lesson";
import { listenForShortcuts } from "./shortcuts";
import { keepAddressInStep } from "./state/address";
import { messageOf } from "./state/notice";
import { type Route, route } from "./state/route";
import { Notice } from "./ui/Notice";

const VIEWS: Record<Route, () => JSX.Element> = {
  explore: Explore,
  lesson: Lesson,
  algorithm: Algorithm,
  exercises: Exercises,
  bounds: Bounds,
  experiments: Experiments,
};

function App(): JSX.Element {
  const [error] = useErrorBoundary();
  const View = VIEWS[route.value];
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
      <View />
      <KeysDialog />
      <OpenDialog />
    </>
  );
}

export async function mount(root: HTMLElement): Promise<void> {
  await keepAddressInStep();
  listenForFiles();
  listenForShortcuts();
  root.replaceChildren();
  render(<App />, root);
}
