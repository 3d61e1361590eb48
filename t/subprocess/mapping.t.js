// Which line of this file each line of a script is taken for, under mapLocations.
import { doneTesting, failDiag, is, lineNum, runScript, testscriptOk } from "proofmark";

const MAPPED = { command: ["sh"], mapLocations: true };
const numbersIn = ({ stdout }) =>
  stdout.match(/(?<=^t\/subprocess\/mapping\.t\.js(:| line ))\d+/gm).map(Number);

const above = lineNum(2);
const FAR_ABOVE = `
      echo $0:2 $0 line 2
  : first
  ${"\n".repeat(2)}
  echo $0 line 7
  : ${"made up"}
  echo $0:8 $0:8
  echo $0:8
`;

is(
  numbersIn(await runScript(FAR_ABOVE, MAPPED)),
  [above, above + 3, above + 4, above + 4],
  "a script above the call, whose lines have moved",
);

const twin = lineNum(2);
await runScript("echo $0:1", MAPPED);
const second = await runScript("echo $0:1", MAPPED);
await runScript("echo $0:1", MAPPED);
is(numbersIn(second), [twin], "of equal scripts, the nearest");

const below = await runScript(farBelow(), MAPPED);
is(
  numbersIn(below),
  [farBelow.line(), farBelow.line() + 1],
  "a script below the call, indented in another way",
);

const unknown = ["", "", "ECHO $0:3; ECHO $0:12"].join("\n").toLowerCase();
const [elsewhere, call] = [await runScript(unknown, MAPPED), lineNum()];
is(numbersIn(elsewhere), [call + 2, call + 11], "one that is not in this file starts at the call");

const { stdout, tap } = await runScript("echo ok 1 - $0:1 a$0 ./script.sh:1 myscript.sh:1", MAPPED);
is(
  stdout,
  `ok 1 - t/subprocess/mapping.t.js:${lineNum(-3)} ascript.sh ./script.sh:1 myscript.sh:1\n`,
  "only its own name is a place",
);
is(`ok 1 - ${tap.tests[0].name}\n`, stdout, "and the TAP is read from the mapped text");

const header = (place) => `echo not ok; echo "#   Failed test at ${place} line 1."`;
const failsAt = (place) => ({ ...MAPPED, want: [["fail", undefined, ...failDiag(undefined, place)]] });
await testscriptOk(header("$0"), 1, "the script's file is this one", failsAt({ line: lineNum() }));
await testscriptOk(header("$0"), 1, "by either name", failsAt({ file: import.meta.url }));
await testscriptOk(header("a/b.js"), 1, "and any other keeps its own", failsAt({ file: "b.js" }));

doneTesting();

function farBelow() {
  farBelow.line = () => lineNum(1);
  return `echo $0:1 first
echo $0:2 second`.replace(/^/gm, "\t");
}
