import { type JSX, render } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { EDITING } from "../editor/editing";
import { OpenDialog } from "../files/open/OpenDialog";
import { listenForFiles } from "../files/open/opening";
import { loadWholeFonts } from "../fonts";
import { messageOf } from "../state/notice";
import { embedded, followPresenter, presenting } from "../state/presenting";
import { route } from "../state/route";
import { explainSymbols } from "../text/SymbolTip";
import { followTranslation } from "../text/translation";
import { EditingContext } from "../ui/editing";
import { listenForLeaving } from "../ui/leaving";
import { loadWorker } from "../worker/JobRunner";
import { keepAddressInStep } from "./address";
import { takeClicker } from "./deck";
import { Header } from "./Header";
import { KeysDialog } from "./KeysDialog";
import { Notice } from "./Notice";
import { listenForShortcuts } from "./shortcuts";
import { Caption } from "./talk/Caption";
import { openTalkFile } from "./talk/files";
import { isMaking } from "./talk/making";
import { loadOwnTalk } from "./talk/own";
import { listenForPrinting } from "./talk/printing";
import { Strip } from "./talk/Strip";
import { keepTitleInStep } from "./title";
import { VIEWS } from "./views";

export function App(): JSX.Element {
  const [error] = useErrorBoundary();
  const View = VIEWS[route.value].Component;
  if (error) {
    return (
      <p class="failure" role="alert">
        Something went wrong: {messageOf(error)}. A reload brings your instance back.
      </p>
    );
  }
  return (
    <EditingContext.Provider value={EDITING}>
      <Header />
      <Notice />
      <Caption />
      <View />
      {isMaking.value && !presenting.value && !embedded.value && <Strip />}
      <KeysDialog />
      <OpenDialog />
    </EditingContext.Provider>
  );
}

/** Fetches all that is left, as the network may be gone when it is needed. A failure shows then. */
function fetchAhead(): void {
  void Promise.allSettled([loadWorker(), import("../files/gif")]);
}

export async function mount(root: HTMLElement): Promise<void> {
  loadOwnTalk();
  followPresenter();
  await keepAddressInStep();
  listenForLeaving();
  keepTitleInStep();
  listenForFiles(openTalkFile);
  listenForPrinting();
  listenForShortcuts();
  explainSymbols();
  root.replaceChildren();
  // The views measure themselves as they are rendered, so the page must not be hidden then.
  document.documentElement.removeAttribute("data-linked");
  followTranslation(root);
  render(<App />, root);
  document.body.ariaBusy = null;
  takeClicker();
  performance.mark("responds");
  await loadWholeFonts();
  performance.mark("complete");
  fetchAhead();
  addEventListener("online", fetchAhead);
}
