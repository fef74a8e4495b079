const WASM_SIGNATURE = "\0asm";

async function fetchBytes(url: string, cache: RequestCache): Promise<ArrayBuffer> {
  const unreachable = (): never => {
    throw new Error("the solver did not load; check the network");
  };
  const response = await fetch(url, { cache }).catch(unreachable);
  if (response.status === 404) {
    throw new Error("the solver is no longer on the server; if the site was updated, reload");
  }
  if (!response.ok) throw new Error(`the solver did not load (status ${response.status})`);
  if (!url.startsWith("data:application/gzip")) return response.arrayBuffer().catch(unreachable);
  return new Response(response.body?.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

/** Fetches a wasm file. The offline page carries them compressed. */
export async function wasmBytes(url: string): Promise<ArrayBuffer> {
  // A sign-in page may have been cached under this address, so a second try passes the cache by.
  for (const cache of ["default", "reload"] as const) {
    const bytes = await fetchBytes(url, cache);
    if (new TextDecoder().decode(bytes.slice(0, 4)) === WASM_SIGNATURE) return bytes;
  }
  throw new Error(
    "the server sent something else in place of the solver, as a sign-in page does; sign in and try again",
  );
}
