// A plain static server for dist/, under a sub-path. Missing files get 404.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

const PREFIX = "/some/sub-path";
const files = sirv(fileURLToPath(new URL("../dist", import.meta.url)), { dev: true });

createServer((request, response) => {
  if (!request.url.startsWith(`${PREFIX}/`)) return response.writeHead(404).end();
  request.url = request.url.slice(PREFIX.length);
  return files(request, response);
}).listen(Number(process.argv[2]), "127.0.0.1");
