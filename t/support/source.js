import { resolve } from "node:path";
import { build } from "esbuild";

/** Imports a module of pure functions that the package does not export, by its path in src/. */
export async function importSource(path) {
  const entryPoints = [resolve(import.meta.dirname, "../../src", path)];
  const options = { bundle: true, format: "esm", platform: "node", write: false };
  const { outputFiles } = await build({
    entryPoints,
    ...options,
    define: { "import.meta.url": JSON.stringify(import.meta.url) },
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
