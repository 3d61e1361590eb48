import { argsOf } from "../../audit/cases.js";
import { takeSnapshot } from "../../audit/values/snapshot.js";
import { isThenable } from "../../core/attempt.js";
import { observe } from "../../outcome/observe.js";
import type { Outcome } from "../../outcome/outcome.js";
import { waitAtMost } from "../../platform/clock.js";
import { showInline } from "../../text/show-bounded.js";
import { showError } from "../../text/show-error.js";
import { UsageError } from "../../text/usage.js";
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

/** Calls a form. It throws a usage error if that gives no outcome at all. */
export async function callForm(table: Table, row: Row, form: Form): Promise<FormCall> {
  const args = await makeArgs(table, row);
  const before = typeof row.args === "function" ? undefined : takeSnapshot(row.args);
  const run = (): Promise<FormCall> => observeForm(table, form, args);
  const call = await (table.color ? withColor(table.site.file, run) : run());
  // The next form and the audit must get the case as it was written. The audit reports the change.
  if (!call.waited) before?.changed(true);
  else if (before?.changed(false) !== undefined) {
    // Other code may have made a change that the assertion waited for. Only the assertion's own comes again.
    const after = takeSnapshot(args);
    before.changed(true);
    // The first call may have used up its subject.
    await observeForm(table, form, await makeArgs(table, row)).catch(() => undefined);
    if (before.changed(true) === undefined) after.changed(true);
  }
  return call;
}

/** The message of a failure or a refusal. In tape and QUnit, a result's name is its first line. */
export function messageOf({ events, message }: Outcome): string {
  const names = events.flatMap((event) => (event.type === "result" && !event.pass ? (event.name ?? []) : []));
  return [...names, message].filter(Boolean).join("\n");
}

async function makeArgs({ subject }: Table, row: Row): Promise<unknown[]> {
  try {
    const args = await argsOf(row);
    return subject ? [subject(args[0] as never), ...args.slice(1)] : args;
  } catch (error) {
    throw new UsageError(
      `The arguments of the case could not be made, so nothing was called:\n${showError(error)}`,
    );
  }
}

async function observeForm(table: Table, form: Form, args: unknown[]): Promise<FormCall> {
  const {
    site,
    isMatcher,
    adapting,
    spec: { timeoutMs },
  } = table;
  const text = form.show(args.map(showInline));
  const invocation = { fn: form.fn, self: undefined, args, site, isMatcher, ...adapting };
  const seen = observe(invocation, (outcome) => outcome) as Outcome | Promise<Outcome>;
  const waited = isThenable(seen);
  const outcome = await (waited && timeoutMs !== undefined
    ? waitAtMost(timeoutMs, Promise.resolve(seen))
    : seen);
  if (!outcome) throw new UsageError(`${text} did not settle within ${timeoutMs} ms.`);
  const plain = messageOf(outcome);
  const tagged = table.color && (outcome.kind === "failure" || outcome.kind === "refusal");
  return { form, text, outcome, waited, message: tagged ? withColorTags(plain, outcome) : plain };
}
