// Serves a folder on this machine only, as a static host would. Where a file has a Brotli twin, that is sent.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";

/** @type {Record<string, string>} */
export const TYPES = {
  ".css": "text/css;charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript;charset=utf-8",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
};

/** A weight of 0 refuses it. */
const takesBrotli = (accepted = "") => accepted.split(",").some((it) => /^br(;q=(1|0\.0*[1-9]).*)?$/i.test(it.replaceAll(" ", "")));

/** @typedef {(path: string, response: import("node:http").ServerResponse) => unknown} Interceptor Returns something truthy if it has answered. */

/**
 * @param {string} folder
 * @param {number} port 0 takes any free one.
 * @param {string} prefix The path under which the folder appears, with both slashes.
 * @param {Interceptor} [intercept] Sees each request first, so that a test can play a host with habits of its own.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export function serve(folder, port, prefix = "/", intercept) {
  const server = createServer(async (request, response) => {
    if (intercept?.(request.url ?? "/", response)) return;
    try {
      // An address has forward slashes on every system. On Windows, a backslash would lead out of the folder.
      const path = posix.normalize(decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname).replaceAll("\\", "/"));
      if (!path.startsWith(prefix)) throw new Error("outside the site");
      const file = join(folder, path.slice(prefix.length) || "index.html");
      const packed = takesBrotli(request.headers["accept-encoding"]) ? await readFile(`${file}.br`).catch(() => undefined) : undefined;
      const body = packed ?? (await readFile(file));
      if (packed) response.setHeader("content-encoding", "br");
      response.writeHead(200, { "content-type": TYPES[extname(file)] ?? "application/octet-stream", "cache-control": "no-cache", vary: "accept-encoding" });
      response.end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen(port, "127.0.0.1", () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      const close = () => void server.close().closeAllConnections();
      resolve({ url: `http://127.0.0.1:${address.port}${prefix}`, close });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  try {
    const { url } = await serve("dist", Number(process.argv[2]));
    console.log(`Holzfuge is at ${url} (Ctrl+C stops it)`);
  } catch (error) {
    console.error(`Cannot serve on port ${process.argv[2]}; set PORT to another. ${String(error)}`);
    process.exitCode = 1;
  }
}
