import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of a file of the build, such as `cjs/script-preload.cjs`. */
export function ownFile(name: string): string {
  const url = import.meta.url;
  return join(dirname(url.startsWith("file:") ? fileURLToPath(url) : url), "..", name);
}
