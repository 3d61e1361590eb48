// The lint rule that keeps imports running one way, on a small tree of its own.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import { doneTesting, is } from "proofmark";
import { oneWayImports } from "../../scripts/lint/one-way-imports.js";
import { project } from "../support/project.js";

const root = project({
  "low/base.ts": "",
  "low/upwards.ts": 'import "../high/top.js";',
  "high/top.ts": 'import "../low/base.js"; import "./inner/part.js";',
  "high/inner/part.ts": 'export * from "../top.js";',
  "unlisted/file.ts": 'import "../low/base.js";',
});
const config = {
  files: ["**/*.ts"],
  plugins: { layout: { rules: { order: oneWayImports(root, ["low", "high"]) } } },
  rules: { "layout/order": "error" },
};
const problemsOf = (file) =>
  new Linter({ cwd: root })
    .verify(readFileSync(file, "utf8"), config, join(root, file))
    .map(({ message }) => message.replace(" See docs/architecture.md.", ""));

is(problemsOf("low/upwards.ts"), ["low may not import from high."], "an import of a later layer");
is(problemsOf("unlisted/file.ts"), ["unlisted may not import from low."], "a folder with no place");
is(
  problemsOf("high/top.ts"),
  ["This import closes a cycle: high/top.ts > high/inner > high/top.ts."],
  "a cycle through a subfolder, and not the import of an earlier layer",
);

doneTesting();
