// The declarations that users get. The fixtures hold the inferred signatures, and the calls that must not compile.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import ts from "typescript";
import { doneTesting, is, ok } from "proofmark";
import { docPages } from "../support/pages.js";

const fixtures = readdirSync("t/package/fixtures")
  .filter((name) => name.endsWith("ts"))
  .map((name) => `t/package/fixtures/${name}`);
const flags =
  "--ignoreConfig --noEmit --strict --module nodenext --target es2023 --types node --skipLibCheck";
const tsc = spawnSync(
  process.execPath,
  ["node_modules/typescript/bin/tsc", ...flags.split(" "), ...fixtures],
  {
    encoding: "utf8",
    timeout: 300_000,
  },
);
is([tsc.stdout, tsc.status], ["", 0], "the type tests compile");

const entries = ["index", "tap/index", "harness", "harvest"].map((name) => `dist/types/esm/${name}.d.ts`);
const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, strict: true, types: ["node"] });
const checker = program.getTypeChecker();
const ours = program.getSourceFiles().filter(({ fileName }) => fileName.includes("dist/types/"));

is(
  ours.flatMap((file) => program.getSemanticDiagnostics(file)).map(({ messageText }) => messageText),
  [],
  "the declarations are sound",
);
is(
  ours.filter(hasAny).map(({ fileName }) => fileName),
  [],
  "and free of any",
);

const exported = entries.flatMap((entry) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
);
const undocumented = exported.filter(
  (symbol) => checker.getAliasedSymbol(symbol).getDocumentationComment(checker).length === 0,
);
ok(exported.length > 50, "the exports were found");
is(
  undocumented.map(({ name }) => name),
  [],
  "each has TSDoc",
);

const manual = docPages.map((page) => ts.sys.readFile(page)).join("\n");
const unmentioned = exported.filter(({ name }) => !new RegExp(`\`[^\`\n]*\\b${name}\\b`).test(manual));
is(
  unmentioned.map(({ name }) => name),
  [],
  "and is in the docs",
);

doneTesting();

function hasAny(node) {
  return node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
}
