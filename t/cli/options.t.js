import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { doneTesting, is, like, subtest } from "proofmark";
import { command, FAILS, listed, PASSES, prints, project, ROOT, start } from "../support/project.js";

async function refuses(args, message) {
  is(await command(args), { exitCode: 2, stdout: "", stderr: `proofmark: ${message}\n` }, `refuses ${args}`);
}

await subtest("mistakes", async () => {
  project({ "t/a.t": PASSES });
  await refuses("--verbsoe", "Unknown option --verbsoe. See proofmark --help.");
  await refuses("-rz", "Unknown option -z. See proofmark --help.");
  await refuses("--constructor", "Unknown option --constructor. See proofmark --help.");
  await refuses("--timer=1", "The option --timer takes no value. See proofmark --help.");
  await refuses("-j", "The option -j needs a value (N). See proofmark --help.");
  await refuses("--ext -r", "The option --ext needs a value (EXT). See proofmark --help.");
  await refuses("-j0", "--jobs must be a whole number of at least 1, but got '0'.");
  await refuses("-j t/a.t", "--jobs must be a whole number of at least 1, but got 't/a.t'.");
  await refuses("--timeout 0", "--timeout must be a number of seconds above 0, but got '0'.");
  await refuses("--timeout 5s", "--timeout must be a number of seconds above 0, but got '5s'.");
  await refuses(
    "--seed 4294967296",
    "--seed must be a whole number from 0 to 4294967295, but got '4294967296'.",
  );
  for (const shard of ["0/2", "3/2", "2"]) {
    await refuses(`--shard ${shard}`, `--shard must be I/N, where I is from 1 to N, but got '${shard}'.`);
  }
  await refuses(["--exec", "sh 'x"], "A ' is never closed in --exec: sh 'x");
  const words = "last, failed, passed, all, hot, todo, slow, fast, new, old, fresh and save";
  await refuses("--state=faild", `--state must be made of ${words}, but got 'faild'.`);
});

await subtest("help and version", async () => {
  project({ ".proverc": "--nonsense" });
  const help = await command("--help");
  like(
    help.stdout,
    /^Usage: proofmark [^]*^ {2}-j, --jobs N +Run N files at a time$/m,
    "even beside a broken rc file",
  );
  is([await command("-h"), await command("-?")], [help, help], "-h and -?");
  const manual = readFileSync(join(ROOT, "docs/reference/command.md"), "utf8");
  const flags = help.stdout.match(/--[\w-]+/g);
  is(
    flags.filter((flag) => !manual.includes(flag)),
    [],
    "the manual names every flag",
  );
  const { version } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  const stdout = `proofmark ${version} (Node ${process.versions.node})\n`;
  is(await start("--version").ended, { exitCode: 0, stdout, stderr: "" });
});

await subtest("flags are bundled, and the last of two rivals wins", async () => {
  project({ "t/deep/a.t": PASSES });
  like((await command("-rvj2")).stdout, /^t\/deep\/a.t .. \n1..1\nok 1\nok\n/);
  like((await command("-rv -Q")).stdout, /^All tests successful/);
  like((await command("t -Qrq")).stdout, /^t\/deep\/a.t .. ok\n/, "also after a path");
});

await subtest("colour", async () => {
  project({ "t/a.t": PASSES, "t/b.t": FAILS });
  const red = (text) => `\x1b[31m${text}\x1b[0m\n`;
  const start = `t/a.t .. \x1b[32mok\x1b[0m\nt/b.t .. \n${red("not ok 1")}${red("Failed 1/1 subtests ")}`;
  is((await command("-f --color")).stdout.slice(0, start.length), start, "--color");
  is((await command("-f --colour")).stdout.slice(0, start.length), start, "--colour");
  for (const args of ["", "-c --nocolor", "-c --no-color", "-c --nocolour", "-c --no-colour --no-count"]) {
    is((await command(args)).stdout.includes("\x1b"), false, `none with "${args}"`);
  }
});

await subtest("rc files", async () => {
  const folder = project({
    "t/a.t": "",
    "t/deep/b.t": "",
    "my tests/c.t": "",
    ".proverc": "# all of them\n\n-r # deep\n",
    "more.rc": '--reverse "my tests" t',
    "bad.rc": "-r\n--nonsense",
    "open.rc": "-r\n-e 'x",
    "loop.rc": "--rc loop.rc",
    "latin.rc": Buffer.from("# café\n-I café", "latin1"),
  });
  is(await listed(""), ["t/a.t", "t/deep/b.t"], ".proverc is read");
  is(await listed("--norc"), ["t/a.t"], "unless --norc");
  is(await listed("--rc more.rc"), ["t/deep/b.t", "t/a.t", "my tests/c.t"], "--rc adds to it");
  is(await listed("--norc --rc more.rc"), ["t/a.t", "my tests/c.t"], "or stands alone");
  await refuses("--rc bad.rc", "Unknown option --nonsense in bad.rc. See proofmark --help.");
  await refuses("--rc latin.rc", "The word caf\ufffd is not UTF-8 in latin.rc, line 2.");
  await refuses("--rc open.rc", "A ' is never closed in open.rc, line 2: -e 'x");
  await refuses(
    "--rc loop.rc",
    "--rc and --norc work only on the command line, but loop.rc has one of them.",
  );
  await refuses(
    "--rc no.rc",
    "Cannot read the options in no.rc: ENOENT: no such file or directory, open 'no.rc'",
  );

  const saved = {
    "with a byte-order mark": "\ufeff-r\n",
    "with Windows line ends": "# all\r\n-r\r\n",
    "in UTF-16": Buffer.from("\ufeff-r\r\n", "utf16le"),
  };
  for (const [how, bytes] of Object.entries(saved)) {
    writeFileSync(join(folder, ".proverc"), bytes);
    is(await listed(""), ["t/a.t", "t/deep/b.t"], how);
  }
});

await subtest("the home folder's rc file comes first, and the command line last", async () => {
  project({ "t/a.t": prints(["1..1", "ok 1"], 'echo "# $*"'), ".proverc": "-v :: project" });
  writeFileSync(join(process.env.HOME, ".proverc"), "-Q :: home");
  like((await command(":: typed -x")).stdout, /^# home project typed -x$/m);
  like((await command("-q")).stdout, /^t\/a.t .. ok$/m);
  rmSync(join(process.env.HOME, ".proverc"));
});

doneTesting();
