import { readFileSync } from "node:fs";
import matchers from "jest-extended";
import { doneTesting, is, like, ok } from "proofmark";
import { auditAll, libraries } from "../../examples/audit/libraries.js";
import { runNode } from "../support/runners.js";
import { MINOR_FINDINGS } from "./fixtures/minor-findings.js";
import { WRONG_VERDICTS } from "./fixtures/wrong-verdicts.js";

const docs = readFileSync("docs/reference/audit.md", "utf8").replace(/ +/g, " ");
const names = Object.keys(matchers).filter((name) => name !== "default");
is(Object.keys(libraries["jest-extended"]).sort(), names.sort(), "no matcher of jest-extended is left out");

const label = ({ name, rule }) => `${name} ${rule}`;
for (const [library, specs] of Object.entries(libraries)) {
  const audits = await auditAll(specs);
  const found = audits.flatMap(({ name, findings }) => findings.map((finding) => ({ name, ...finding })));
  const [serious, minor] = ["serious", "minor"].map((kind) =>
    found.filter(({ severity }) => severity === kind),
  );

  const wrong = WRONG_VERDICTS[library];
  is(serious.map(label), wrong.map(label), `${library}: each serious finding has a reproduction`);
  for (const { name, isWrong } of wrong) ok(isWrong(), `${name} gives a wrong verdict`);

  const known = MINOR_FINDINGS[library] ?? [];
  is(
    minor.map(label),
    known.map(([name, rule]) => label({ name, rule })),
    `${library}: and each minor one`,
  );
  for (const [index, [name, , call, line]] of known.entries()) {
    const thrown = await Promise.resolve()
      .then(call)
      .then(() => "nothing", String);
    const texts = [thrown, minor[index]?.message ?? ""];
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
  const row = `| ${library}${version} | ${audits.length} | ${serious.length} | ${minor.length} |`;
  ok(docs.includes(row), `the docs have the row ${row}`);
}

const { scripts } = JSON.parse(readFileSync("package.json"));
const script = scripts[/`npm run (\S+)`/.exec(docs)[1]].split(" ").at(-1);
const some = runNode([script, "toContainAllKeys", "toBeEven"]);
like(
  some.stdout,
  /^jest-extended toContainAllKeys, serious\n\[blind\] It passes /,
  "the command in the docs prints findings",
);
like(some.stdout, /\n\njest-extended: 2 audited, 1 serious, 1 minor\n$/, "and counts");
const { exitCode, stderr } = runNode([script, "toBeMissing"]);
is([exitCode, stderr.includes('"toBeMissing"')], [2, true], "it refuses a name that it does not know");

doneTesting();
