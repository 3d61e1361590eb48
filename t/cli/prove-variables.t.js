// What prove's flags and variables mean here, where that cannot be seen by comparing two reports.
import { existsSync, readFileSync } from "node:fs";
import { cmpDeeply, doneTesting, is, like, partial, subtest } from "proofmark";
import { casesOf, schemaFaults } from "../harness/xml.js";
import { withEnv } from "../support/env.js";
import { collector, command, FAILS, PASSES, project, ROOT } from "../support/project.js";

const under = (variables, args, options) => withEnv(variables, () => command(args, options));

await subtest("variables are defaults, which flags overrule", async () => {
  project({ "t/a.t": PASSES });
  const chosen = async (variables, args = "") => {
    let options;
    await under(variables, args, { callbacks: { beforeRuntests: (run) => (options = run.options) } });
    return options;
  };
  cmpDeeply(
    await chosen({ HARNESS_OPTIONS: "j4:c:fTAP-Formatter-JUnit" }),
    partial({ jobs: 4, color: true, formatter: "junit" }),
  );
  cmpDeeply(await chosen({ HARNESS_OPTIONS: "j:fjson" }), partial({ jobs: 9, formatter: "json" }));
  cmpDeeply(
    await chosen({ HARNESS_OPTIONS: "j4:c:fjson" }, "-j2 --nocolor --formatter=tap"),
    partial({ jobs: 2, color: false, formatter: "tap" }),
  );
  cmpDeeply(await chosen({ HARNESS_TIMER: "1", HARNESS_COLOR: "1" }), partial({ timer: true, color: true }));
  const off = await chosen({ HARNESS_TIMER: "0", HARNESS_COLOR: "" });
  is([off.timer, off.color], [undefined, false], "0 and nothing are off");

  const onTerminal = async (variables) => {
    const stdout = collector({ isTTY: true });
    await under(variables, "", { stdout });
    return stdout.text.includes("\x1b");
  };
  is([await onTerminal({}), await onTerminal({ HARNESS_NOTTY: "1" })], [true, false], "HARNESS_NOTTY");
  is(await under({ HARNESS_PERL_SWITCHES: "-w 'x" }, ""), {
    exitCode: 2,
    stdout: "",
    stderr: "proofmark: A ' is never closed in HARNESS_PERL_SWITCHES: -w 'x\n",
  });
});

await subtest("JavaScript gets no colour and no TAP_VERSION", async () => {
  project({
    "a.js": 'const { env } = process; console.log("1..1\\nok 1 -", env.NO_COLOR, env.TAP_VERSION);',
  });
  like((await under({ TAP_VERSION: undefined }, "-v a.js")).stdout, /^ok 1 - 1 undefined$/m);
});

await subtest("what has no effect gets one warning", async () => {
  project({ "t/a.t": PASSES });
  const plain = await command("");
  const warns = async (setting, args, variables = {}) => {
    const { stderr, ...rest } = await under(variables, `${args} ${args}`);
    const settings = stderr
      .split("\n")
      .slice(0, -1)
      .map((line) => /^proofmark: (.*) has no effect: .+\.$/.exec(line)?.[1]);
    is({ ...rest, settings }, { exitCode: 0, stdout: plain.stdout, settings: [setting] }, setting);
  };
  const flags = {
    "-M Set::Up=a": "-MSet::Up=a",
    "-P retty": "-Pretty",
    "-P Dotenv": "-P Dotenv=a",
    "-P t::Plugin": "-Pt::Plugin",
    "--archive all.tgz": "-a all.tgz",
    "--source pgTAP": "--source pgTAP",
    "--pgtap-option": "--pgtap-option dbname=x --pgtap-option=host=y",
    "--normalize": "--normalize",
    "--tapversion 13": "--tapversion=13",
    "The formatter TAP::Formatter::HTML": "--formatter TAP::Formatter::HTML",
    "The harness TAP::Harness::Archive": "--harness TAP::Harness::Archive",
    "--rules=t/*.t": "--rules=t/*.t",
  };
  for (const [setting, args] of Object.entries(flags)) await warns(setting, args);
  for (const name of [
    "PERL_TEST_HARNESS_DUMP_TAP",
    "HARNESS_SUMMARY_COLOR_FAIL",
    "HARNESS_SUMMARY_COLOR_SUCCESS",
    "TAP_HARNESS_SOURCE_FACTORY_VOTES",
  ]) {
    await warns(name, "", { [name]: "x" });
  }
  for (const item of ["aall.tgz", "j2x"])
    await warns(`${item} in HARNESS_OPTIONS`, "", { HARNESS_OPTIONS: item });
  await warns("The harness My::Harness", "", { HARNESS_SUBCLASS: "My::Harness" });
  await warns("HARNESS_RULESFILE=gone.yml", "", { HARNESS_RULESFILE: "gone.yml" });
});

await subtest("TAP::Harness::JUnit writes a file beside the usual report", async () => {
  project({ "t/a.t": PASSES, "t/b.t": FAILS, file: "" });
  const flag = "--harness TAP::Harness::JUnit";
  is(await command(flag), await command(""), "the same report and exit code");
  const xml = readFileSync("junit_output.xml", "utf8");
  is([schemaFaults(xml), casesOf(xml).map(({ tag }) => tag)], [[], ["pass", "failure"]]);
  await under({ JUNIT_OUTPUT_FILE: "out/a.xml" }, flag);
  await under({ HARNESS_SUBCLASS: "TAP::Harness::JUnit=xmlfile,b.xml" }, "");
  is(["out/a.xml", "b.xml"].filter(existsSync).length, 2, "its name can be chosen");
  like(
    (await under({ JUNIT_PACKAGE: "p" }, `${flag}=notimes,1`)).stderr,
    /^.*notimes.* no effect.*\n.*JUNIT_PACKAGE has no effect.*\n$/,
  );
  const { exitCode, stdout, stderr } = await under({ JUNIT_OUTPUT_FILE: "file/a.xml" }, flag);
  like(`${exitCode} ${stdout}${stderr}`, /^2 proofmark: Cannot write the report file\/a.xml: /);
});

await subtest("--man", async () => {
  project({ ".proverc": "--nonsense" });
  const manual = {
    exitCode: 0,
    stdout: readFileSync(`${ROOT}/docs/reference/command.md`, "utf8"),
    stderr: "",
  };
  is([await command("--man"), await command("-H")], [manual, manual]);
});

doneTesting();
