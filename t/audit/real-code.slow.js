import { readFileSync } from "node:fs";
import matchers from "jest-extended";
import { doneTesting, is, like, ok } from "proofmark";
import { auditAll, libraries } from "../../examples/audit/libraries.js";
import { runNode } from "../support/runners.js";
import { REPRODUCTIONS } from "./fixtures/reproductions.js";

const docs = readFileSync("docs/reference/audit.md", "utf8").replace(/ +/g, " ");
const names = Object.keys(matchers).filter((name) => name !== "default");
is(Object.keys(libraries["jest-extended"]).sort(), names.sort(), "no matcher of jest-extended is left out");

for (const [library, specs] of Object.entries(libraries)) {
  const audits = await auditAll(specs);
  const found = audits.flatMap(({ name, findings }) => findings.map((finding) => ({ name, ...finding })));
  const known = REPRODUCTIONS[library];
  is(
    found.map(({ name, rule }) => `${name} ${rule}`),
    known.map(([name, rule]) => `${name} ${rule}`),
    `${library}: each finding has a reproduction`,
  );
  for (const [index, [name, , call, line]] of known.entries()) {
    const thrown = await Promise.resolve()
      .then(call)
      .then(() => "nothing", String);
    const texts = [thrown, found[index]?.message ?? ""];
    ok(
      texts.every((text) => text.includes(line)),
      `${name}: ${line}`,
      ...texts,
    );
  }

  const version =
    library === "node:assert"
      ? ""
      : ` ${JSON.parse(readFileSync(`node_modules/${library}/package.json`)).version}`;
  const faulty = audits.filter((audit) => !audit.ok).length;
  const row = `| ${library}${version} | ${audits.length} | ${faulty} | ${found.length} |`;
  ok(docs.includes(row), `the docs have the row ${row}`);
}

const { scripts } = JSON.parse(readFileSync("package.json"));
const [, script] = scripts[/npm run (\S+)/.exec(docs)[1]].split(" ");
const some = runNode([script, "toContainAllKeys", "toBeEven"]);
like(
  some.stdout,
  /^jest-extended toContainAllKeys\n\[crash\] It crashed at /,
  "the command in the docs prints findings",
);
like(some.stdout, /\n\njest-extended: 2 audited, 1 with findings, 1 in all\n$/, "and counts");
const { exitCode, stderr } = runNode([script, "toBeMissing"]);
is([exitCode, stderr.includes('"toBeMissing"')], [2, true], "it refuses a name that it does not know");

doneTesting();
