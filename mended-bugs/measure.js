// Reproduces each bug, audits its faulty and its mended release, and prints the share that the audit shows.
//   node measure.js [--explain | --all] [part of an entry's name ...]
// --explain prints what the audit says of the faulty release alone, and --all what it says of both as well.
import { parseArgs } from "node:util";
import { doneTesting, note, ok, subtest } from "../dist/esm/index.js";
import { labels } from "./labels.js";
import { remarksOn } from "./support/audit.js";
import { bugs, formsOf } from "./support/corpus.js";
import { fails, passes } from "./support/verdicts.js";

const options = { explain: { type: "boolean" }, all: { type: "boolean" } };
const { values: flags, positionals: names } = parseArgs({ options, allowPositionals: true });
const chosen = bugs.filter(({ id }) => names.length === 0 || names.some((name) => id.includes(name)));

const results = [];
for (const entry of chosen) {
  await subtest(`${entry.id}: ${entry.bug}`, async () => {
    checkEntry(entry);
    results.push({ ...entry, shownAs: await checkAudit(entry) });
  });
}
const heldBack = results.filter((entry) => entry.heldBack);
const inView = results.filter((entry) => !entry.heldBack);
note(shareOf("In view", inView));
note(shareOf("Held back", heldBack));
doneTesting();

function checkEntry(entry) {
  ok(entry.reproduce(formsOf(entry, "faulty")), `${entry.library} ${entry.faulty} has the bug`);
  ok(!entry.reproduce(formsOf(entry, "mended")), `${entry.mended} does not`);
  const argsOf = (given) => (typeof given === "function" ? given() : given);
  const isOrdinary = (release) => {
    const { assert } = formsOf(entry, release);
    return passes(() => assert(...argsOf(entry.passing))) && fails(() => assert(...argsOf(entry.failing)));
  };
  ok(isOrdinary("faulty") && isOrdinary("mended"), "both releases judge the spec's cases rightly");
}

/** Resolves to the kind of remark that shows the bug, if there is one. */
async function checkAudit(entry) {
  const label = labels[entry.id];
  if (!label && !flags.explain && !flags.all) return undefined;
  const [faulty, mended] = [await remarksOn(entry, "faulty"), await remarksOn(entry, "mended")];
  if (flags.explain || flags.all) explain(faulty, mended);
  if (!label) return undefined;
  const fits = ({ kind, rule, text }) => kind === label.kind && rule === label.rule && label.text.test(text);
  const isShown = ok(faulty.some(fits), `the audit shows it as a ${label.kind} of ${label.rule}`);
  return ok(!mended.some(fits), "and not on the mended release") && isShown ? label.kind : undefined;
}

function explain(faulty, mended) {
  const isIn = (remarks) => (remark) => remarks.some(({ text }) => text === remark.text);
  const print = (where) => (remark) => note(`${where}, ${remark.kind} [${remark.rule}] ${remark.text}`);
  faulty.filter((remark) => !isIn(mended)(remark)).forEach(print("FAULTY ONLY"));
  if (!flags.all) return;
  faulty.filter(isIn(mended)).forEach(print("BOTH"));
  mended.filter((remark) => !isIn(faulty)(remark)).forEach(print("MENDED ONLY"));
}

function shareOf(title, entries) {
  const count = (pattern) => entries.filter(({ shownAs = "" }) => pattern.test(shownAs)).length;
  const share = (pattern) => `${count(pattern)} (${Math.round((100 * count(pattern)) / entries.length)}%)`;
  const findings = `${share(/finding/)} as findings, ${count(/serious/)} of them serious`;
  return `${title}: ${entries.length} bugs; ${findings}; ${share(/finding|note/)} as findings or notes`;
}
