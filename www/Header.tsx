import type { JSX } from "preact";

export function Header(): JSX.Element {
  return (
    <header class="header">
      <h1>Reverse Points</h1>
      <a class="credit" href="https://arxiv.org/abs/2403.06686" target="_blank" rel="noreferrer">
        After Kim and Lee
      </a>
    </header>
  );
}
