import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path/posix";
import { doneTesting, is } from "proofmark";
import { docPages } from "../support/pages.js";

const rootPages = readdirSync(".").filter((name) => name.endsWith(".md"));
const read = (page) => readFileSync(page, "utf8").replace(/^```[^]*?^```$/gm, "");
const linksOf = (page) => [...read(page).matchAll(/\]\((?!https?:)([^)]+)\)/g)].map(([, link]) => link);
const anchorsOf = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );

function leadsSomewhere(page, link) {
  const [path, anchor] = link.split("#");
  const target = path === "" ? page : join(dirname(page), path);
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

for (const page of [...rootPages, ...docPages]) {
  is(
    linksOf(page).filter((link) => !leadsSomewhere(page, link)),
    [],
    `${page} has no dead link`,
  );
}

const reached = new Set(["README.md"]);
for (const page of reached) {
  const targets = linksOf(page).map((link) => join(dirname(page), link.split("#")[0]));
  for (const target of targets) if (docPages.includes(target)) reached.add(target);
}
is(
  docPages.filter((page) => !reached.has(page)),
  [],
  "links lead from the README to every page",
);

doneTesting();
