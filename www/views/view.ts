import type { JSX } from "preact";
import type { Parameter } from "../state/parameters";

/** All that the shell knows about a view. */
export interface View {
  title: string;
  Component(): JSX.Element;
  /** The letter that opens it. */
  key?: string;
  /** For a view with an instance of its own: puts that on show, in place of the reader's. */
  setUp?(): void;
  /** It shows no instance at all. */
  ignoresInstance?: boolean;
  /** Where the reader is within the view, as parts of its address. */
  parameters?: Record<string, Parameter>;
  /** The reader's changes to what `setUp` has put on show. These are read after it. */
  changes?: Record<string, Parameter>;
  /** What a clicker's two buttons do. */
  click?(direction: 1 | -1): void;
  /** The steps that a talk plays within one scene of it, and which is on show, from 0. */
  steps?(): { at: number; count: number };
  /** What it shows comes from the worker, a moment after it opens. */
  usesWorker?: boolean;
  /** It scrolls, so the clicker's keys are its own only while it is presented. */
  scrolls?: boolean;
}
