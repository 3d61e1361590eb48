import { argsOf } from "../../audit/cases.js";
import { takeSnapshot } from "../../audit/values/snapshot.js";
import { isThenable } from "../../core/attempt.js";
import { observe } from "../../outcome/observe.js";
import type { Outcome } from "../../outcome/outcome.js";
import { waitAtMost } from "../../platform/clock.js";
import { showInline } from "../../text/show-bounded.js";
import { showError } from "../../text/show-error.js";
import { withColorTags } from "../color/colored-message.js";
import { withColor } from "../color/force.js";
import type { Row } from "./rows.js";
import type { Form, Table } from "./table.js";

/** One call of one form with the arguments of one case. */
export interface FormCall {
  form: Form;
  /** The call as source text. */
  text: string;
  outcome: Outcome;
  /** Its message as the table records it, with tags if the table keeps colours. */
  message: string;
  /** Whether it returned a promise. */
  waited: boolean;
}

/** Calls a form. If that gives no outcome at all, it returns the reason instead. */
export async function callForm(table: Table, row: Row, form: Form): Promise<FormCall | string> {
  let args: unknown[];
  try {
    args = await argsOf(row);
    if (table.subject) args[0] = table.subject(args[0] as never);
  } catch (error) {
    return `The arguments of the case could not be made, so nothing was called:\n${showError(error)}`;
  }
  const run = (): Promise<FormCall | string> => observeForm(table, row, form, args);
  return table.color ? withColor(table.site.file, run) : run();
}

/** The message of a failure or a refusal. In tape and QUnit, a result's name is its first line. */
export function messageOf({ events, message }: Outcome): string {
  const names = events.flatMap((event) => (event.type === "result" && !event.pass ? (event.name ?? []) : []));
  return [...names, message].filter(Boolean).join("\n");
}

async function observeForm(table: Table, row: Row, form: Form, args: unknown[]): Promise<FormCall | string> {
  const { failsWith, returns, timeoutMs } = table.spec;
  const text = form.show(args.map(showInline));
  const called = (outcome: Outcome, waited: boolean): FormCall => {
    const plain = messageOf(outcome);
    const tagged = table.color && (outcome.kind === "failure" || outcome.kind === "refusal");
    return { form, text, outcome, waited, message: tagged ? withColorTags(plain, outcome) : plain };
  };
  const before = typeof row.args === "function" ? undefined : takeSnapshot(row.args);
  const { site, isMatcher } = table;
  const invocation = { fn: form.fn, self: undefined, args, site, failsWith, returns, isMatcher };
  const seen: unknown = observe(invocation, (outcome) => outcome);
  if (!isThenable(seen)) {
    // The next form and the audit must get the case as it was written. The audit reports the change.
    before?.changed(true);
    return called(seen as Outcome, false);
  }
  const pending = Promise.resolve(seen as PromiseLike<Outcome>);
  const outcome = await (timeoutMs === undefined ? pending : waitAtMost(timeoutMs, pending));
  return outcome ? called(outcome, true) : `${text} did not settle within ${timeoutMs} ms.`;
}
