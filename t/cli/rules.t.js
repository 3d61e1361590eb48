import { writeFileSync } from "node:fs";
import { setImmediate as nextTurn } from "node:timers/promises";
import { doneTesting, is, like, subtest } from "proofmark";
import { runtests, Scheduler } from "proofmark/harness";
import { withEnv } from "../support/env.js";
import { needPerl } from "../support/perl.js";
import { command, project, prove } from "../support/project.js";

const FILES = ["t/a.t", "t/b.t", "t/db/1.t", "t/db/2.t", "t/z[1].t"];
const suite = (more) =>
  project({ ...Object.fromEntries(FILES.map((file) => [file, 'print "1..1\nok\n"'])), ...more });

/** The files in the order of starting. Those that ran side by side are joined by `+`. */
async function rounds(args) {
  const started = [];
  let running = 0;
  async function* tap() {
    await nextTurn();
    yield "1..1\nok\n";
  }
  const { stderr } = await command(`-r -j9 ${args}`, {
    sourceHandlers: [
      (file) => (
        started.push(running++ > 0 ? "+" : " ", file.slice(file.lastIndexOf("/") + 1, -2)),
        { tap: tap() }
      ),
    ],
    callbacks: { afterTest: () => running-- },
  });
  return stderr + started.join("").trim();
}

const RULES = "---\nseq:\n  # first\n  - seq: t/db/*.t\n  - par:\n    - t/{b,a}.t # together\n  - par: **\n";
const BY_RULES = "1 2 a+b z[1]";

await subtest("where rules come from", async () => {
  suite();
  is(await rounds(""), "a+b+1+2+z[1]", "without any, all run side by side");
  suite({ "t/testrules.yml": RULES, "other.yml": "seq: **.t" });
  is(await rounds(""), BY_RULES, "t/testrules.yml");
  is(await rounds(`./t/db ${process.cwd()}/t/a.t ./t/b.t`), "1 2 a+b", "however a file is spelt");
  is(
    await withEnv({ HARNESS_RULESFILE: "other.yml" }, () => rounds("")),
    "a b 1 2 z[1]",
    "HARNESS_RULESFILE",
  );
  is(await rounds("--rules=par=./t/?.t"), "a+b 1 2 z[1]", "--rules overrules it, and the rest run in turn");
  writeFileSync("testrules.yml", "par: t/db/**");
  is(await rounds(""), "1+2 a b z[1]", "testrules.yml comes first");
  like(
    (await command("-D", { scheduler: Scheduler })).stderr,
    /^proofmark: A rule .* has no effect/,
    "a scheduler of one's own stays",
  );
});

await subtest("the rules file as people save it", async () => {
  const forms = {
    "with Windows line ends": RULES.replaceAll("\n", "\r\n"),
    "in UTF-16": Buffer.from(`\ufeff${RULES}`, "utf16le"),
    "with tabs": RULES.replaceAll("  ", "\t"),
    "with no-break spaces": RULES.replaceAll(": ", ":\u00a0"),
    "in flow style": 'seq: [{ seq: "t/db/*" }, { par: [t/a.t, t/b.t] }]',
    "with a pattern that starts with a brace": "seq:\n- {t,xt}/db/*.t\n- par: *?/?.t\n",
  };
  for (const [how, text] of Object.entries(forms)) {
    suite({ "t/testrules.yml": text });
    is(await rounds(""), BY_RULES, how);
  }
  suite({ "t/testrules.yml": "---\n# none yet\n" });
  is(await rounds(""), "a+b+1+2+z[1]", "with no rules in it");
});

await subtest("rules that make no sense stop the run", async () => {
  const faults = [
    ["sequence: t/*.t", /one key, par or seq, but got \{ sequence/],
    ["seq: a\npar: b", /one key, par or seq/],
    ["seq:\n- seq:t/db/*\n- par: **", /a colon and a space after them, in: - seq:t/],
    ["- t/a.t", /one key, par or seq/],
    ["seq: a\nseq: b", /unique at line 2/],
    ["seq: t/{a.t", /A \{ is never closed in the pattern t\/\{a.t/],
    [Buffer.from("seq: t/café.t", "latin1"), /it is not UTF-8/],
  ];
  for (const [text, message] of faults) {
    suite({ "t/testrules.yml": text });
    const { exitCode, stderr } = await command("");
    like(
      `${exitCode} ${stderr}`,
      new RegExp(`^2 proofmark: Cannot read the rules in t/testrules.yml: .*${message.source}`),
    );
  }
  like(
    await runtests([], { rules: { par: [1] } }).catch(String),
    /The option rules must be made of patterns/,
  );
  like(
    await runtests([], { rules: { par: "**" }, scheduler: Scheduler }).catch(String),
    /rules or scheduler, not both/,
  );
});

await subtest("the order is prove's", async () => {
  needPerl();
  suite({ "t/testrules.yml": RULES });
  const flags = [
    "",
    "--rules=seq=t/db/* --rules=par=**",
    "--rules=seq=t/z[1].t --rules=seq=t/b\\.t --rules=par=t/*.t",
  ];
  for (const args of flags) is(await command(`-r t ${args}`), await prove(`-r t ${args}`), `with "${args}"`);
});

doneTesting();
