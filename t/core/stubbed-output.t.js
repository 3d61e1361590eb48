// Whoever tests a reporter stubs stdout. The stub must get the reporter's text, and stdout must get ours.
import { doneTesting, is } from "proofmark";
import { PRELUDE, runSource } from "../support/script.js";

const source = `${PRELUDE}
  const { createRequire, syncBuiltinESMExports } = await import("node:module");
  const require = createRequire("${import.meta.url}");
  const [fs, sinon, mockFs] = [require("node:fs"), require("sinon"), require("mock-fs")];
  const fake = { write: sinon.spy() };

  sinon.stub(process, "stdout").value(fake);
  pass("another stream");
  sinon.restore();

  const stubs = [process.stdout, process.stderr].map((stream) => sinon.stub(stream, "write"));
  console.log("the reporter's");
  pass("write");
  diag("a diagnostic");
  builder.output(builder.output());
  pass("chosen");
  sinon.restore();

  const mocks = ["writeSync", "writeFileSync", "write", "openSync"].map((name) => sinon.stub(fs, name));
  syncBuiltinESMExports();
  pass("fs");
  sinon.restore();
  syncBuiltinESMExports();

  mockFs({ "only.txt": "" });
  pass("mock-fs");
  const files = fs.readdirSync(".");
  mockFs.restore();

  is([fake.write, ...stubs, ...mocks].flatMap((stub) => stub.args.map(([text]) => text)), ["the reporter's\\n"], "stubs");
  is(files, ["only.txt"], "mock-fs stays in force");
  sinon.stub(process.stdout, "write");
  doneTesting();
`;
const EXPECTED = `ok 1 - another stream
ok 2 - write
# a diagnostic
ok 3 - chosen
ok 4 - fs
ok 5 - mock-fs
ok 6 - stubs
ok 7 - mock-fs stays in force
1..7
`;

for (const [kind, command] of Object.entries({
  "a pipe": '"$0" "$1" 2>&1 | cat',
  "a file": '"$0" "$1" > out 2>&1; cat out',
})) {
  is(runSource(["sh", "-c", command, process.execPath], source).stdout, EXPECTED, `when stdout is ${kind}`);
}

doneTesting();
