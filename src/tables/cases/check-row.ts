import { callForm, type FormCall } from "./call-form.js";
import { wrongFields } from "./fields.js";
import type { Row } from "./rows.js";
import type { Table } from "./table.js";
import { describeOutcome, wrongVerdicts } from "./verdicts.js";

/** What came of one case. */
export interface RowCheck {
  problems: string[];
  /** Whether each form gave the outcome that the case asks for. */
  verdictsHold: boolean;
  /** The messages to record. There are none if there is a problem. */
  messages: { negated: boolean; text: string }[];
}

/** Calls every form with the arguments of a case, and compares what they did with what the case says. */
export async function checkRow(table: Table, row: Row): Promise<RowCheck> {
  const calls: FormCall[] = [];
  for (const form of table.forms) calls.push(await callForm(table, row, form));
  const verdicts = wrongVerdicts(row, calls);
  if (verdicts.length > 0) return { problems: verdicts, verdictsHold: false, messages: [] };

  const saidNo = calls.filter(({ outcome }) => outcome.kind !== "pass");
  const fields = (saidNo.length > 0 ? saidNo : calls).map((call) => wrongFields(row, call));
  // No runner waits for an asymmetric matcher.
  const comparable = row.list !== "refuses" && !calls.some(({ waited }) => waited);
  const problems = [
    ...(fields.find((lines) => lines.length > 0) ?? []),
    ...(comparable ? await wrongAsymmetric(table, row) : []),
  ];
  const messages = saidNo.map(({ form, message }) => ({ negated: form.negated, text: message }));
  return { problems, verdictsHold: true, messages: problems.length > 0 ? [] : messages };
}

async function wrongAsymmetric(table: Table, row: Row): Promise<string[]> {
  for (const form of table.asymmetricForms?.(row.list === "passes") ?? []) {
    const { text, outcome } = await callForm(table, row, form);
    if (outcome.kind === "pass") continue;
    return [
      "Used asymmetrically, the matcher does not give the same verdict.",
      `${text} ${outcome.kind === "failure" ? "failed, but should pass." : describeOutcome(outcome)}`,
      "Its `this` has fewer fields there. If it is not meant for such use, set asymmetric: false.",
    ];
  }
  return [];
}
