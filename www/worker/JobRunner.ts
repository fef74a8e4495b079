import { signal } from "@preact/signals";
import { messageOf } from "../state/notice";
import wasmUrl from "../wasm/worker_bg.wasm?url";
import { wasmBytes } from "../wasmBytes";
import type { Input, JobName, Output, Progress, Reply, Request } from "./jobs";

interface Listeners<Name extends JobName> {
  done(output: Output<Name>): void;
  failed(message: string): void;
  progress?(progress: Progress<Name>): void;
}

/** Wasm memory never shrinks, so a worker that has been idle for this long is ended. */
const IDLE_MS = 2000;

const FORBIDDEN =
  "the browser would not start a worker; the site's Content-Security-Policy must allow worker-src blob:";

const busy = new Set<JobRunner>();
export const runningJobs = signal(0);

interface Code {
  wasm: ArrayBuffer;
  JobWorker: new () => Worker;
}

let code: Promise<Code> | undefined;

async function fetchCode(): Promise<Code> {
  const wasm = await wasmBytes(wasmUrl);
  // A browser never tries a failed import again, so it is tried only once the wasm has come.
  return { wasm, JobWorker: (await import("./main?worker&inline")).default };
}

/** After a failure, the next call tries again. */
export function loadWorker(): Promise<Code> {
  code ??= fetchCode().catch((error: unknown) => {
    code = undefined;
    throw error;
  });
  return code;
}

/** Milliseconds to wait before a job on this instance, so that a drag does not start sixty. */
export function restBefore({ items }: { items: unknown[] }): number {
  return items.length > 50 ? 250 : 30;
}

/**
 * One worker that runs one job at a time. A new job ends the one before, whose listeners are
 * never called again, so a stale result cannot replace a newer one.
 */
export class JobRunner {
  private worker?: Worker;
  private current?: object;
  private idleTimer?: number;

  start<Name extends JobName>(job: Name, input: Input<Name>, listeners: Listeners<Name>): void {
    this.cancel();
    clearTimeout(this.idleTimer);
    const ticket = {};
    this.setCurrent(ticket);
    const attempt = async (retries: number): Promise<void> => {
      const loaded = await loadWorker();
      if (this.current !== ticket) return;
      const worker = this.ready(loaded);
      const onReply = (reply: Reply): void => {
        if (this.current !== ticket || this.worker !== worker) return;
        if ("progress" in reply) {
          listeners.progress?.(reply.progress as Progress<Name>);
        } else if ("crash" in reply) {
          // The input is still here, so a fresh worker can take over.
          this.discardWorker();
          // The wasm itself may have come damaged, so the next job fetches it afresh.
          if (retries === 0) code = undefined;
          if (retries > 0) void attempt(retries - 1);
          else fail(`the worker stopped twice (${reply.crash})`);
        } else if ("refusal" in reply) {
          fail(reply.refusal);
        } else {
          this.finish();
          listeners.done(reply.output as Output<Name>);
        }
      };
      worker.onmessage = ({ data }: MessageEvent<Reply>) => onReply(data);
      worker.onerror = (event) => {
        event.preventDefault();
        // A worker that was never allowed to start gives an event without a message.
        onReply(event.message ? { crash: event.message } : { refusal: FORBIDDEN });
        if (!event.message) this.discardWorker();
      };
      worker.postMessage({ job, input } satisfies Request);
    };
    const fail = (message: string): void => {
      if (this.current !== ticket) return;
      this.finish();
      listeners.failed(message);
    };
    attempt(1).catch((error: unknown) => fail(messageOf(error)));
  }

  /** Wasm cannot be interrupted, so a busy worker is replaced. */
  cancel(): void {
    if (this.current) this.discardWorker();
    this.setCurrent(undefined);
  }

  private setCurrent(ticket: object | undefined): void {
    this.current = ticket;
    busy[ticket ? "add" : "delete"](this);
    runningJobs.value = busy.size;
  }

  private finish(): void {
    this.setCurrent(undefined);
    this.idleTimer = window.setTimeout(() => this.discardWorker(), IDLE_MS);
  }

  private ready({ wasm, JobWorker }: Code): Worker {
    if (!this.worker) {
      this.worker = new JobWorker();
      this.worker.postMessage({ wasm } satisfies Request);
    }
    return this.worker;
  }

  private discardWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}
