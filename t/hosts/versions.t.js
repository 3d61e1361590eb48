// The table in the docs must name the versions that the suite really runs against.
import { readFileSync } from "node:fs";
import { doneTesting, is } from "proofmark";

const rows = [...readFileSync("docs/reference/hosts.md", "utf8").matchAll(/^\| `(\S+)` +\| (\d\S*) +\|/gm)];
is(rows.length, 16, "every row with a version is read");

for (const [, name, documented] of rows) {
  const { version } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, "utf8"));
  is(documented, version.split(".", 2).join("."), name);
}

doneTesting();
