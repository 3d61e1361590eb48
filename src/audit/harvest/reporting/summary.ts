import { envFlag } from "../../../platform/env.js";
import { indent } from "../../../text/pattern.js";
import { plural } from "../../../text/show.js";
import {
  type AssertionReport,
  failsRun,
  type FileReport,
  type ReportedFinding,
  showRemark,
  wasAudited,
} from "./file-report.js";

/** The end of a harvest. */
export interface Summary {
  ok: boolean;
  text: string;
}

type Remark = Pick<ReportedFinding, "rule" | "message"> & Pick<AssertionReport, "name" | "label">;

const DETAILS = "PROOFMARK_HARVEST_DETAILS";
const NAMES_SHOWN = 8;

/** Sums up the files of a run. It is not ok if a serious finding stands, or if nothing was audited. */
export function summarize(files: readonly FileReport[]): Summary {
  // Files end in any order, and the summary must not show it.
  const reports = files
    .flatMap(({ assertions }) =>
      assertions.map((report) => ({ report, key: `${report.label} ${JSON.stringify(report)}` })),
    )
    .sort((one, other) => (one.key < other.key ? -1 : 1))
    .map(({ report }) => report);
  const audited = reports.filter(wasAudited);
  const findings = (test: (finding: ReportedFinding) => boolean): Remark[] =>
    remarksOf(audited, (report) => report.findings.filter(test));
  const serious = findings(failsRun);
  const minor = findings(({ severity, isAccepted }) => severity === "minor" && !isAccepted);
  const accepted = findings(({ isAccepted }) => isAccepted);
  const notes = remarksOf(audited, (report) => report.notes);

  const cases = audited.reduce((sum, { passing, failing }) => sum + passing + failing, 0);
  const counts = `${plural(serious.length, "serious finding")}, ${minor.length} minor, ${accepted.length} accepted, ${plural(notes.length, "note")}`;
  const headline =
    audited.length === 0
      ? "The harvest audited nothing. It needs a passing and a failing call of a custom matcher or a chai plugin."
      : `The harvest audited ${plural(labelsOf(audited).length, "assertion")} from ${plural(cases, "case")}: ${counts}.`;
  const lines = [
    headline,
    ...section("Serious", showRemarks(serious)),
    ...section("Minor", showRemarks(minor)),
    ...section("Notes", showRemarks(notes)),
    ...section("Not audited", showUnaudited(reports)),
    ...section("Dropped, since they no longer replay", showDropped(reports)),
    ...section("Accepted, but not found", showUnfound(files, audited, accepted)),
    ...(minor.length + notes.length > 0 && !envFlag(DETAILS)
      ? [`Set ${DETAILS}=1 to see each in full.`]
      : []),
  ];
  return { ok: audited.length > 0 && serious.length === 0, text: lines.join("\n") };
}

// Several files may show one fault, each with its own calls. Its first line tells it from others.
function remarksOf(
  reports: AssertionReport[],
  pick: (report: AssertionReport) => Pick<Remark, "rule" | "message">[],
): Remark[] {
  const seen = new Set<string>();
  const keyOf = ({ label, rule, message }: Remark): string => [label, rule, message.split("\n")[0]].join();
  return reports.flatMap((report) => {
    const { name, label } = report;
    const fresh = pick(report)
      .map((remark) => ({ ...remark, name, label }))
      .filter((remark) => !seen.has(keyOf(remark)));
    for (const remark of fresh) seen.add(keyOf(remark));
    return fresh;
  });
}

function showRemarks(remarks: Remark[]): string[] {
  if (envFlag(DETAILS)) return remarks.map((remark) => showRemark(remark.label, remark));
  return grouped(remarks.map(({ rule, label }) => [`[${rule}]`, label]));
}

function showUnaudited(reports: AssertionReport[]): string[] {
  const reasons = labelsOf(reports).flatMap((label): [string, string][] => {
    const own = reports.filter((report) => report.label === label);
    if (own.some((report) => wasAudited(report) || report.isModifier)) return [];
    const [passes, fails] = [own.some(({ passing }) => passing), own.some(({ failing }) => failing)];
    if (own.some(({ isLeftOut }) => isLeftOut)) return [["left out:", label]];
    if (passes && fails) return [["no one file has both a passing and a failing case:", label]];
    if (passes || fails) return [[`no ${passes ? "failing" : "passing"} case:`, label]];
    // A word of chai's that was called only with flags is listed with those.
    return reports.some((report) => report.name === label && report.label !== label)
      ? []
      : [["no case:", label]];
  });
  return grouped(reasons);
}

function showDropped(reports: AssertionReport[]): string[] {
  const stale = reports.filter(({ dropped }) => dropped > 0);
  const total = stale.reduce((sum, { dropped }) => sum + dropped, 0);
  return grouped(stale.map(({ label }) => [`${plural(total, "case")} of`, label]));
}

function showUnfound(files: readonly FileReport[], audited: AssertionReport[], found: Remark[]): string[] {
  const unfound = files
    .flatMap(({ accept }) => accept)
    .filter(([name]) => audited.some((report) => report.name === name))
    .filter(([name, rule]) => !found.some((remark) => remark.name === name && remark.rule === rule));
  return grouped(unfound.map(([name, rule]) => [`[${rule}]`, name]));
}

/** One line for each heading, with the names that stand under it. */
function grouped(pairs: [heading: string, name: string][]): string[] {
  return [...new Set(pairs.map(([heading]) => heading))].sort().map((heading) => {
    const names = [...new Set(pairs.filter((pair) => pair[0] === heading).map(([, name]) => name))];
    const hidden = envFlag(DETAILS) ? 0 : names.splice(NAMES_SHOWN).length;
    return `${heading} ${names.join(", ")}${hidden > 0 ? ` and ${hidden} more` : ""}`;
  });
}

function section(title: string, lines: string[]): string[] {
  return lines.length === 0 ? [] : [`${title}:`, ...lines.map((line) => indent(line, "  "))];
}

function labelsOf(reports: AssertionReport[]): string[] {
  return [...new Set(reports.map(({ label }) => label))];
}
