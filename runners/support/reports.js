// Reads a runner's report as a map from each test's own title to `{ ok, message }`.
import { createRequire } from "node:module";

const fromRoot = createRequire(new URL("../../package.json", import.meta.url));
const { SaxesParser } = fromRoot("saxes");
const { Parser } = fromRoot("tap-parser");

const ownTitle = (name) => name.split(/ [›>] /).at(-1);

export function readJunit(xml) {
  const tests = {};
  let test;
  let inFailure = false;
  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    if (name === "testcase") test = tests[ownTitle(attributes.name)] = { ok: true, message: "" };
    inFailure = test !== undefined && (name === "failure" || name === "error");
    if (inFailure)
      Object.assign(test, { ok: false, message: `${test.message}${attributes.message ?? ""}\n` });
  });
  parser.on("closetag", () => (inFailure = false));
  for (const event of ["text", "cdata"]) parser.on(event, (text) => inFailure && (test.message += text));
  parser.write(xml).close();
  return tests;
}

export function readTap(text) {
  const points = Parser.parse(text).flatMap(([type, point]) => (type === "assert" ? [point] : []));
  const read = ({ ok, diag }) => ({ ok, message: diag ? textsOf(diag).join("\n") : "" });
  return Object.fromEntries(points.map((point) => [ownTitle(point.name), read(point)]));
}

function textsOf(value) {
  return Object(value) === value ? Object.values(value).flatMap(textsOf) : [String(value)];
}
