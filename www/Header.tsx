import type { JSX } from "preact";
import { showingKeys } from "./shortcuts";
import { presenting, togglePresenting } from "./state/presenting";
import { go, ROUTES, type Route, route } from "./state/route";
import { shade, toggleShade } from "./state/theme";
import { IconButton } from "./ui/IconButton";
import { Menu } from "./ui/Menu";

function Actions(): JSX.Element {
  const other = shade.value === "dark" ? "Light" : "Dark";
  return (
    <>
      <IconButton
        icon="shade"
        label={`${other} theme`}
        text={`${other} theme`}
        onClick={toggleShade}
      />
      <IconButton
        icon="help"
        label="Keys and credits"
        text="Keys and credits"
        onClick={() => {
          showingKeys.value = true;
        }}
      />
      <IconButton icon="fit" label="Present" text="Present" onClick={togglePresenting} />
    </>
  );
}

export function Header(): JSX.Element {
  const views = Object.entries(ROUTES);
  if (presenting.value) {
    return (
      <header class="leave">
        <h1 class="unseen">Reverse Points</h1>
        <IconButton icon="close" label="Stop presenting" onClick={togglePresenting} />
      </header>
    );
  }
  return (
    <header class="header">
      <h1>Reverse Points</h1>
      <nav aria-label="Views">
        {views.map(([name, title]) => (
          <a key={name} href={`#/${name}`} aria-current={name === route.value ? "page" : undefined}>
            {title}
          </a>
        ))}
        <select
          aria-label="View"
          value={route.value}
          onChange={(event) => go(event.currentTarget.value as Route)}
        >
          {views.map(([name, title]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </nav>
      <div class="actions">
        <Actions />
      </div>
      <Menu label="More" closesOnClick>
        <Actions />
      </Menu>
    </header>
  );
}
