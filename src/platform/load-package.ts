import { dirname } from "node:path";
import { ownRequire } from "./own-files.js";

// Default Jest cannot load these ES modules, and execa's hundred files take three times as long as our one.
const COPIED = ["execa", "strip-ansi"];

/** Loads a dependency at once, in a way that works under every runner. */
export function loadPackage(name: string): unknown {
  const load = ownRequire();
  if (COPIED.includes(name)) return load(`../cjs/${name}.cjs`);
  // By folder, or Jest's jsdom environment picks a browser build.
  return load(name === "yaml" ? dirname(load.resolve("yaml/package.json")) : name);
}
