import { stripVTControlCharacters } from "node:util";
import { auditAssertion } from "../../dist/esm/index.js";
import { formsOf } from "./corpus.js";

/** The findings and notes of an entry's spec on one release, each as `{ kind, rule, text }`. */
export async function remarksOn(entry, release) {
  const { passing, failing, agreesWith } = entry;
  const spec = { ...formsOf(entry, release), passes: [passing], fails: [failing], agreesWith };
  const { findings, notes } = await auditAssertion(spec);
  return [
    ...findings.map((finding) => remark(`${finding.severity} finding`, finding)),
    ...notes.map((note) => remark("note", note)),
  ];
}

// Without its places, which differ from one release to the next.
function remark(kind, { rule, message }) {
  return { kind, rule, text: stripVTControlCharacters(message).replace(/ at \S+ line \d+/g, "") };
}
