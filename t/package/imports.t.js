// Imports run one way. Type imports count too: a cycle of them is as hard to read.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { doneTesting, is, ok } from "proofmark";

const files = readdirSync("src", { recursive: true }).filter((name) => name.endsWith(".ts"));
const importsOf = (file) =>
  [...readFileSync(join("src", file), "utf8").matchAll(/(?:from |import\()"(\.[^"]*)\.js"/g)].map(
    ([, path]) => join(dirname(file), `${path}.ts`),
  );

function cyclesIn(graph) {
  const [done, cycles] = [new Set(), []];
  const visit = (file, trail) => {
    if (trail.includes(file)) return cycles.push([...trail.slice(trail.indexOf(file)), file].join(" > "));
    if (done.has(file)) return;
    for (const next of graph[file]) visit(next, [...trail, file]);
    done.add(file);
  };
  for (const file of Object.keys(graph)) visit(file, []);
  return cycles;
}

const graph = Object.fromEntries(files.map((file) => [file, importsOf(file)]));
const imported = new Set(Object.values(graph).flat());
ok(imported.size > 100, "the imports were found");
is(cyclesIn({ a: ["b"], b: ["c"], c: ["b"] }), ["b > c > b"], "a cycle would be seen");
is(cyclesIn(graph), [], "there is none");

doneTesting();
