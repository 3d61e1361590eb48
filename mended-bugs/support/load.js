import { createRequire } from "node:module";
import { dirname, sep } from "node:path";

export const require = createRequire(import.meta.url);

// Every release of `expect` keeps its state under one global key, which the first to load gives its shape.
require("expect");

/** The name under which package.json installs one release of a library. */
export function aliasOf(library, version) {
  return `${library.replace(/^@.*\//, "")}-${version}`;
}

/** Runs a package's own files anew, so that nothing is left of what another release or plugin added to it. */
export function loadAnew(name, file = "") {
  const folder = `${dirname(import.meta.dirname)}${sep}node_modules${sep}${name}${sep}`;
  for (const path of Object.keys(require.cache)) {
    if (path.startsWith(folder) && !path.startsWith(`${folder}node_modules`)) delete require.cache[path];
  }
  return require(`${name}${file}`);
}
