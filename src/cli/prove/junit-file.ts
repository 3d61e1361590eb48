import { appendFileSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { tryTo } from "../../harness/errors.js";
import { JunitFormatter } from "../../harness/formatters/junit/formatter.js";
import type { FileReport, Plugin } from "../../harness/types.js";
import type { Ignore } from "./ignored.js";

const BATCH_CHARACTERS = 64 * 1024;
const OWN_NAMES = "a case's class is its file, and its name is kept as it is";

/** What `--harness TAP::Harness::JUnit=key,value` means: the usual report, and a JUnit report in a file. */
export function junitFilePlugin(args: readonly string[], ignore: Ignore): Plugin {
  let name = process.env.JUNIT_OUTPUT_FILE || "junit_output.xml";
  for (let at = 0; at < args.length; at += 2) {
    if (args[at] === "xmlfile") name = args[at + 1] || name;
    else ignore(`${args[at]} of TAP::Harness::JUnit`, "only xmlfile is read");
  }
  for (const variable of ["JUNIT_PACKAGE", "JUNIT_NAME_MANGLE"]) {
    if (process.env[variable]) ignore(variable, OWN_NAMES);
  }

  return {
    load(run) {
      const file = resolve(name);
      const write = (work: () => void): void => tryTo(`write the report ${name}`, work);
      // Emptied at once, so that a run that dies cannot leave the report of an earlier one.
      write(() => {
        mkdirSync(dirname(file), { recursive: true });
        writeFileSync(file, "");
      });
      let batch = "";
      const flush = (): void => {
        write(() => appendFileSync(file, batch));
        batch = "";
      };
      const formatter = new JunitFormatter({
        output: {
          write(text) {
            batch += text;
            if (batch.length > BATCH_CHARACTERS) flush();
          },
        },
      });
      const reports = new Map<number, FileReport>();
      run.on("madeParser", (parser, job) => {
        const report = formatter.openTest(job);
        reports.set(job.index, report);
        parser.on("line", (line) => report.line?.(line));
      });
      run.on("afterTest", (result) => {
        reports.get(result.index)?.close?.(result);
        reports.delete(result.index);
      });
      run.on("afterRuntests", (aggregator) => {
        formatter.summary(aggregator);
        flush();
      });
    },
  };
}
