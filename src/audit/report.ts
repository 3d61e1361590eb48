import { clip } from "../text/diff.js";
import { plural } from "../text/show.js";
import { firstSymptoms, showCall } from "./conclude.js";
import type { AuditFinding, AuditNote, AuditResult } from "./finding.js";
import { groups } from "./symptom.js";

const FOLDED_SHOWN = 4;
const QUOTE_WIDTH = 100;

/** The diagnostics of a failed audit: the serious findings, the minor ones, and then the notes. */
export function showFindings(result: AuditResult): string[] {
  const { findings } = result;
  const serious = findings.filter(({ severity }) => severity === "serious");
  const minor = groups(
    findings.filter(({ severity }) => severity === "minor"),
    ({ rule }) => rule,
  );
  return [
    `The audit has ${plural(findings.length, "finding")}.`,
    ...section("Serious, since a test could get a wrong verdict:", serious.map(showOne)),
    ...section(
      "Minor:",
      minor.map((group) => (group.length === 1 ? showOne(group[0]) : showFolded(group))),
    ),
    ...showRemarks(result).map((remark) => `\n${remark}`),
  ];
}

/** What an audit has to say besides its findings: its notes, and the awkward values that it accepted. */
export function showRemarks({ notes, accepted }: AuditResult): string[] {
  const information = `For information, it passed with these as its first argument: ${accepted.join(", ")}`;
  return [
    ...(notes.length > 0 ? [["Notes, which may be by design:", ...notes.map(showOne)].join("\n")] : []),
    ...(accepted.length > 0 ? [information] : []),
  ];
}

function section(heading: string, entries: readonly string[]): string[] {
  return entries.map((entry, index) => (index === 0 ? `\n${heading}\n${entry}` : `\n${entry}`));
}

function showOne({ rule, message }: AuditNote): string {
  return `[${rule}] ${message.replace(/\n(?=.)/g, "\n  ")}`;
}

// Two lines for each finding, and each way to mend them once.
function showFolded(group: readonly [AuditFinding, ...AuditFinding[]]): string {
  const shown = group.slice(0, FOLDED_SHOWN).flatMap((finding) => firstSymptoms.get(finding) ?? []);
  // A finding that was copied has only its message.
  if (shown.length === 0) return group.map(showOne).join("\n\n");
  const hidden = group.length - shown.length;
  const lines = [
    `${plural(group.length, "finding")}:`,
    ...shown.flatMap(({ problem, quote = "", run }) => [
      `- ${problem} ${clip(quote.trim().split("\n")[0] ?? "", 0, QUOTE_WIDTH)}`.trimEnd(),
      `  call: ${showCall(run)}`,
    ]),
    ...(hidden > 0 ? [`- and ${hidden} more, which auditAssertion() returns`] : []),
    ...new Set(shown.map(({ mend }) => `mend: ${mend}`)),
  ];
  return showOne({ ...group[0], message: lines.join("\n") });
}
