// The worker's own thread: first it gets the wasm, then one job at a time.

import { initSync } from "../wasm/worker";
import { JOBS, type Reply, type Request } from "./jobs";

function reply(message: Reply): void {
  postMessage(message);
}

addEventListener("message", async ({ data }: MessageEvent<Request>) => {
  try {
    if ("wasm" in data) {
      initSync({ module: data.wasm });
    } else {
      const job = JOBS[data.job] as (
        input: unknown,
        report: (progress: unknown) => void,
      ) => unknown;
      reply({ output: await job(data.input, (progress) => reply({ progress })) });
    }
  } catch (error) {
    // The core refuses bad input with a plain Error. Anything else leaves its memory in doubt.
    const isRefusal = error instanceof Error && error.name === "Error";
    reply(isRefusal ? { refusal: error.message } : { crash: String(error) });
  }
});
