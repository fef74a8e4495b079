// What a worker can be asked to do.

import { type Opened, type Overrides, read } from "../wasm/worker";

export const JOBS = {
  read: async (input: { file: Blob; overrides: Overrides }): Promise<Opened> =>
    read(new Uint8Array(await input.file.arrayBuffer()), input.overrides),
};

export type JobName = keyof typeof JOBS;
type Parts<Name extends JobName> = Parameters<(typeof JOBS)[Name]>;
export type Input<Name extends JobName> = Parts<Name>[0];
export type Output<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;
export type Progress<Name extends JobName> =
  Parts<Name> extends [unknown, (progress: infer Report) => void] ? Report : never;

export type Request = { wasm: ArrayBuffer } | { job: JobName; input: unknown };
export type Reply =
  { progress: unknown } | { output: unknown } | { refusal: string } | { crash: string };
