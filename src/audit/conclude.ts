import { clip } from "../text/diff.js";
import { indent } from "../text/pattern.js";
import { plural } from "../text/show.js";
import type { Run } from "./call.js";
import { type AuditFinding, type AuditNote, type AuditResult, type AuditRule, RULES } from "./finding.js";
import { acceptedBy } from "./probes.js";
import type { Evidence, Rule } from "./rule.js";
import { async } from "./rules/async.js";
import { count } from "./rules/count.js";
import { crash } from "./rules/crash.js";
import { location } from "./rules/location.js";
import { message, messageDoubts } from "./rules/message.js";
import { mutation } from "./rules/mutation.js";
import { negation } from "./rules/negation.js";
import { noise } from "./rules/noise.js";
import { repeat } from "./rules/repeat.js";
import { verdict } from "./rules/verdict.js";
import { type Doubt, DOUBTS, groups, type Symptom } from "./symptom.js";

const MOST_NOTES = 5;
const OTHER_CALLS_SHOWN = 2;
const QUOTE_WIDTH = 600;

const rules: Record<AuditRule, [find: Rule, severity: AuditFinding["severity"]]> = {
  verdict: [verdict, "serious"],
  blind: [({ varied }) => varied.blind, "serious"],
  negation: [negation, "serious"],
  message: [message, "minor"],
  crash: [crash, "minor"],
  mutation: [mutation, "serious"],
  repeat: [repeat, "serious"],
  location: [location, "minor"],
  count: [count, "serious"],
  async: [async, "serious"],
  noise: [noise, "minor"],
};

/** The symptom that each finding leads with, from which a report can make a shorter text. */
export const firstSymptoms = new WeakMap<AuditFinding, Symptom>();

/** Applies the rules to what the audit saw. */
export function conclude(evidence: Evidence): AuditResult {
  const all = RULES.filter(evidence.isOn).flatMap((rule) => findingsOf(rule, evidence));
  const findings = ["serious", "minor"].flatMap((wanted) =>
    all.filter(({ severity }) => severity === wanted),
  );
  return {
    ok: findings.length === 0,
    findings,
    notes: notesOf(evidence),
    accepted: acceptedBy(evidence.probes),
  };
}

function findingsOf(rule: AuditRule, evidence: Evidence): AuditFinding[] {
  const [find, usual] = rules[rule];
  return groups(find(evidence), ({ cause }) => cause).map((symptoms) => {
    const [{ run, mend }] = symptoms;
    const isSerious = symptoms.some(({ severity = usual }) => severity === "serious");
    const message = `${describe(symptoms)}\nmend: ${mend}`;
    const finding = { rule, severity: isSerious ? "serious" : "minor", args: run.args, message } as const;
    firstSymptoms.set(finding, symptoms[0]);
    return finding;
  });
}

function notesOf(evidence: Evidence): AuditNote[] {
  const doubts = [...evidence.varied.doubts, ...messageDoubts(evidence)];
  const ranks = Object.keys(DOUBTS);
  return groups(doubts, ({ kind }) => kind)
    .filter(([{ kind }]) => evidence.isOn(DOUBTS[kind]))
    .sort(([one], [other]) => ranks.indexOf(one.kind) - ranks.indexOf(other.kind))
    .slice(0, MOST_NOTES)
    .map((group) => ({ rule: DOUBTS[group[0].kind], args: group[0].run.args, message: describe(group) }));
}

// What happened, and the calls that show it.
function describe([first, ...rest]: [Symptom | Doubt, ...(Symptom | Doubt)[]]): string {
  const { run, problem, quote } = first;
  const calls = new Map(rest.map((other) => [other.run.text(), other.run]));
  calls.delete(run.text());
  const others = [...calls.values()].map(showCall);
  const hidden = others.splice(OTHER_CALLS_SHOWN).length;
  return [
    problem,
    ...(quote ? [indent(clip(quote, 0, QUOTE_WIDTH), "  ").replace(/ +$/gm, "")] : []),
    `call: ${showCall(run)}`,
    ...others.map((other) => `also: ${other}`),
    ...(hidden > 0 ? [`      and ${plural(hidden, "more call")}`] : []),
  ].join("\n");
}

/** A call as source text, with the label of its case. */
export function showCall({ text, row }: Run): string {
  return row ? `${text()}  // ${row.label}` : text();
}
