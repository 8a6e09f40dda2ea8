import { once } from "node:events";
import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const DIST = join(ROOT, "dist");

export const wasmName = () => readdirSync(DIST).find((name) => name.endsWith(".wasm"));

/** Only what a browser insists on. All else, .wasm too, is served as plain text. */
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

const usedPorts = new Set();

/** Listens on a port that this process has not had, so that the browser holds nothing for the origin. */
async function listenAnew(server) {
  for (;;) {
    await once(server.listen(0, "127.0.0.1"), "listening");
    const { port } = server.address();
    if (!usedPorts.has(port)) {
      usedPorts.add(port);
      return port;
    }
    await once(server.close(), "close");
  }
}

/**
 * Serves a folder on loopback as a careless static host would: under a sub-path, and with no special
 * headers. Change `folder` to publish another release.
 */
export async function host(folder = DIST) {
  const base = "/some/where/";
  const site = { folder };
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.startsWith(base) ? pathname.slice(base.length) || "index.html" : "nothing";
    const body = await readFile(join(site.folder, name)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { "Content-Type": TYPES[extname(name)] ?? "text/plain" }).end(body);
  });
  site.url = `http://127.0.0.1:${await listenAnew(server)}${base}`;
  site.close = () => {
    server.close();
    server.closeAllConnections();
  };
  return site;
}
