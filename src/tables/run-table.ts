import { runAudit } from "../audit/audit.js";
import { showFindings, showRemarks } from "../audit/report.js";
import type { Site } from "../core/events.js";
import { scrub } from "../text/scrub/scrub.js";
import { plural } from "../text/show.js";
import { checkRow } from "./cases/check-row.js";
import type { Row } from "./cases/rows.js";
import type { Table } from "./cases/table.js";
import { titlesOf } from "./cases/titles.js";
import { type Origin, register, SPARE_MS } from "./registering/register.js";
import { rowSite } from "./registering/row-site.js";
import type { Findings, TableTest } from "./registering/table-test.js";
import { fileSnapshots, headingOf } from "./snapshots/file-snapshots.js";
import { runnerSnapshots } from "./snapshots/runner-snapshots.js";
import type { Snapshots } from "./snapshots/snapshots.js";
import type { TableRun } from "./types.js";

// The audit makes hundreds of calls, and limits the time of each itself.
const AUDIT_TIMEOUT_MS = 120_000;
// Paths differ from one machine to the next. A duration in a message is more likely to be an argument.
const SCRUBBED = { durations: false, crlf: false };

/** Makes the tests of a table: one for each case, and one for the audit. `expect` is the table's option. */
export function runTable(origin: Origin, table: Table, expect: unknown): TableRun {
  const titles = titlesOf(table.name, table.rows);
  const snapshots = snapshotsOf(origin, table, titles, expect);
  const wrong = new Set<Row>();
  const tests = [...titles].map(([row, title]): TableTest => {
    const { list, index } = row;
    const site = (): Site => {
      const rows = table.rows.filter((other) => other.list === list).length;
      return rowSite(origin.site, { tool: origin.tool, list, index, rows });
    };
    const run = async (context: unknown): Promise<Findings> => {
      const { problems, verdictsHold, messages } = await checkRow(table, row).catch((error: unknown) => {
        if (list !== "refuses") wrong.add(row);
        throw error;
      });
      if (verdictsHold || list === "refuses") wrong.delete(row);
      else wrong.add(row);
      if (!snapshots || messages.length === 0) return { problems };
      const scrubbed = messages.map(({ negated, text }) => ({ negated, text: scrub(text, SCRUBBED) }));
      return snapshots.match({ title, messages: scrubbed, context, site });
    };
    const { timeoutMs } = table.spec;
    return { title, site, run, timeoutMs: timeoutMs && table.forms.length * timeoutMs + SPARE_MS };
  });
  const audit = {
    title: `${table.name} audit`,
    timeoutMs: AUDIT_TIMEOUT_MS,
    run: () => audited(table, wrong),
  };
  return register(origin, [...tests, ...(snapshots?.tests ?? []), ...(table.audit ? [audit] : [])]);
}

function snapshotsOf(
  origin: Origin,
  table: Table,
  titles: Map<Row, string>,
  expect: unknown,
): Snapshots | undefined {
  const { name, snapshot, forms } = table;
  if (snapshot === false) return undefined;
  const own = snapshot === true && origin.test && runnerSnapshots(expect, origin.test);
  if (own) return own;
  const headings = [...titles].flatMap(([{ list }, title]) =>
    forms
      .filter(({ negated }) => list === "refuses" || negated === (list === "passes"))
      .map(({ negated }) => headingOf(title, negated)),
  );
  return fileSnapshots(origin, name, snapshot, headings);
}

async function audited(table: Table, wrong: ReadonlySet<Row>): Promise<Findings> {
  // It would only say again what their own tests have said.
  if (wrong.size > 0)
    return {
      problems: [
        `The audit was not run, since it starts from the cases, and ${plural(wrong.size, "case")} went wrong.`,
      ],
    };
  const { spec, subject, name, isMatcher, forms } = table;
  const show = forms.map((form) => form.show);
  const result = await runAudit(spec, { subject, show, matcherName: isMatcher ? name : undefined });
  return result.ok
    ? { problems: [], note: showRemarks(result).join("\n") }
    : { problems: showFindings(result) };
}
