// A record that was edited is read as it was meant, or is called damaged. It never matches by accident.
import { writeFileSync } from "node:fs";
import { doneTesting, is, like, testPrograms } from "proofmark";
import { scratchFolder } from "../support/scratch.js";
import { reportsOf } from "./support.js";

const program = `${scratchFolder("record-format")}/a.txt`;
const HEADER = "# Proofmark record, format 1";
const record = (stdout, header = HEADER) =>
  `${header}\n[ending]\n| exit code 0\n[stdout]\n${stdout}\n[stderr]\n`;
async function reportFor(text) {
  writeFileSync(program, "a\n");
  writeFileSync(`${program}.expected`, text);
  return Object.values(await reportsOf(() => testPrograms([program], { command: ["cat"] }))).join();
}

is(await reportFor(`\n\n${record("| a")}`), "", "empty lines may come first");
is(await reportFor(record("| a").replaceAll("\n", "\r")), "", "a carriage return ends a line");
like(await reportFor(record("| a", `${HEADER}0`)), /has format 10/, "a format may have two digits");

const NO_NEWLINE = "\\ no newline at the end";
const DAMAGED = {
  "text before the header": record("| a", `x ${HEADER}`),
  "text after the header": record("| a", `${HEADER} x`),
  "text before any heading": record("| a", `${HEADER}\n| b`),
  "text after a heading": record("| a\n[other] x"),
  "a line after the end of a text": record(`| a\n${NO_NEWLINE}\n| b`),
  "the end of a text that has no line": record(NO_NEWLINE),
  "a broken string": record('! "a'),
};
for (const [name, text] of Object.entries(DAMAGED)) like(await reportFor(text), /cannot be read/, name);

doneTesting();
