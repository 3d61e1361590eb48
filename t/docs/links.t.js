import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { doneTesting, is } from "proofmark";

const pages = readdirSync("docs").map((name) => `docs/${name}`);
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

for (const page of ["README.md", ...pages]) {
  is(
    linksOf(page).filter((link) => !leadsSomewhere(page, link)),
    [],
    `${page} has no dead link`,
  );
}
is(
  pages.filter((page) => !linksOf("README.md").includes(page)),
  [],
  "the README lists every page",
);

doneTesting();
