import { type Edits, type Opened, type Overrides, read, type Typed } from "../../wasm/worker";

interface Reading {
  file: Blob;
  overrides: Overrides;
  typed: Typed;
  edits: Edits;
}

export const READING_JOBS = {
  read: async ({ file, overrides, typed, edits }: Reading): Promise<Opened> =>
    read(new Uint8Array(await file.arrayBuffer()), overrides, typed, edits),
};
