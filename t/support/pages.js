import { readdirSync } from "node:fs";

/** Every page under docs/, as a path from the root with forward slashes. */
export const docPages = readdirSync("docs", { recursive: true })
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name.replaceAll("\\", "/")}`)
  .sort();
