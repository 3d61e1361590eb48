// docs/api.md lists just what each entry point exports.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { doneTesting, is, ok } from "proofmark";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.entries(exports)
  .filter(([, target]) => target.import)
  .map(([path, target]) => ({ name: path.replace(".", "proofmark"), file: target.import.types }));
const files = entries.map(({ file }) => file);
const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
const checker = program.getTypeChecker();
const listed = listedNames(readFileSync("docs/api.md", "utf8"));

is([...listed.keys()].sort(), entries.map(({ name }) => name).sort(), "the page has each entry point");
ok(listed.get("proofmark").length > 100, "its lists were found");
for (const { name, file } of entries) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  const exported = checker.getExportsOfModule(module).map((symbol) => symbol.name);
  const names = listed.get(name) ?? [];
  const missing = exported.filter((each) => !names.includes(each));
  const surplus = names.filter((each, at) => !exported.includes(each) || names.indexOf(each) < at);
  is({ missing, surplus }, { missing: [], surplus: [] }, `each export of ${name} is listed once`);
}

doneTesting();

/** For each entry point, the names that lead its list items or follow "Types:" in them. */
function listedNames(page) {
  const names = new Map();
  for (const section of page.split(/^#+ /m)) {
    const entry = /^`(proofmark\/.+)`\n/.exec(section)?.[1] ?? "proofmark";
    const items = [...section.matchAll(/^- (.*?`): .*?(?: Types: (.*))?$/gm)];
    const spans = items.flatMap(([, values, types = ""]) => [...(values + types).matchAll(/`(\w+)[^`]*`/g)]);
    names.set(entry, [...(names.get(entry) ?? []), ...spans.map(([, name]) => name)]);
  }
  return names;
}
