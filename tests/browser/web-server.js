// Serves web/dist below a path of its own, as a university's server might.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, extname } from "node:path";

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".wasm": "application/wasm" };

/** `standIns` maps a file's name to the bytes that are served in its place. */
export async function serve() {
  const [requested, standIns] = [[], new Map()];
  const server = createServer(({ url }, response) => {
    const name = url.endsWith("/") ? "index.html" : basename(url);
    requested.push(url);
    response.writeHead(200, { "Content-Type": TYPES[extname(name)], "Cache-Control": "no-store" });
    response.end(standIns.get(name) ?? readFileSync(new URL(`../../web/dist/${name}`, import.meta.url)));
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening).unref());
  return { address: `http://127.0.0.1:${server.address().port}/~teacher/tools/`, requested, standIns };
}
