// Small servers that stand for other people's hosts.

import { createServer } from "node:http";
import sirv from "sirv";

const site = sirv("dist", { dev: true });

/** Serves dist/, after `intercept` has had its turn with each request. */
export async function host(intercept) {
  const server = createServer((request, reply) => {
    intercept(request.url, reply);
    if (!reply.writableEnded) site(request, reply);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return `http://127.0.0.1:${server.address().port}/`;
}

export function send(reply, type, body, headers = {}) {
  reply.writeHead(200, { "content-type": type, ...headers }).end(body);
}
