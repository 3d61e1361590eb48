import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { doneTesting, is, scrub } from "proofmark";
import { refuses } from "../support/refuses.js";

const [here, tmp] = [process.cwd(), tmpdir()];
const cwd = "/srv/my (app)";

for (const [text, scrubbed, options] of [
  ["\x1b[31mred\x1b[0m\r\nnext\r", "red\nnext\r"],
  [`at ${here}/a.js:1:2 in ${here}.`, "at <cwd>/a.js:1:2 in <cwd>."],
  [`(${pathToFileURL(here)}/a.js:3)`, "(<cwd>/a.js:3)"],
  [`<td>${cwd}/a.js ${pathToFileURL(cwd)}/b.js`, "<td><cwd>/a.js <cwd>/b.js", { cwd }],
  ["/srv/app2 /srv/app-old /srv/app.js /old/srv/app", null, { cwd: "/srv/app" }],
  ["/a/b", null, { cwd: "/" }],
  [`${cwd}${tmp}/a`, `<cwd>${tmp}/a`, { cwd }],
  [
    `${tmp}/run-Xy12Ab/a.js ${tmp}/run-9zzzzz ${tmp}/output.txt ${tmp}/b/c`,
    "<tmp>/a.js <tmp> <tmp>/output.txt <tmp>/b/c",
  ],
  [`${tmp}/run-Xy12Ab/in/a.js`, "<cwd>/a.js", { cwd: `${tmp}/run-Xy12Ab/in` }],
  [
    "(12ms) 1.25 s, 3s, 40 µs, 2 seconds, 1 sec.",
    "(<duration>) <duration>, <duration>, <duration>, <duration>, <duration>.",
  ],
  [
    '# time=4.5ms duration_ms: 1.2 duration_ms 30 time="0.01"',
    '# time=<duration> duration_ms: <duration> duration_ms <duration> time="<duration>"',
  ],
  ["Tests=2,  0 wallclock secs ( 0.01 usr +  0.00 sys =  0.01 CPU)", "Tests=2, <duration>"],
  ["Tests=2, 12 wallclock secs ( 1.01 usr)", "Tests=2, <duration>"],
  ["1m 3s, 0m0.012s, 1h 2min 3.5s, 5m 2 left", "<duration>, <duration>, <duration>, 5m 2 left"],
  ["404s, 3 suites, 2 msgs, k8s, v1.2s, 5ms.js, t/10s/a", null],
  ["a.js:12:3 b.mts:4 at t/a.t line 7. Ratio 1:2, line 3", null],
  [
    "a.js:12:3 b.mts:4 at t/a.t line 7. Ratio 1:2, line 3",
    "a.js:<line> b.mts:<line> at t/a.t line <line>. Ratio 1:2, line 3",
    { lineNumbers: true },
  ],
  [
    "(node:4321) Warning: x\nNode.js v24.1.0\nneeds Node.js v20.0.0",
    "(node:<pid>) Warning: x\nNode.js <version>\nneeds Node.js v20.0.0",
  ],
  [
    "# E\n#     at f (a.js:1:1)\n#     at node:internal/main:1:2\n# Node.js v20.1.0",
    "# E\n#     at f (a.js:1:1)\n# Node.js <version>",
  ],
  [
    "  stack: |-\n    f (a.js:1:1)\n    async Test.run (node:internal/test:7:9)\n    new Promise (<anonymous>)\n  ...",
    "  stack: |-\n    f (a.js:1:1)\n  ...",
  ],
  ["E\n    at async Promise.all (index 0)\n    at async node:internal/a:1:2,\nF", "E,\nF"],
  [
    "E\r\n    at f (node:fs:1:2) {\r\n}\r\nNode.js v20.1.0\r\n",
    "E {\r\n}\r\nNode.js <version>\r\n",
    { crlf: false },
  ],
  ["  ✓ reads files (node:fs)\n  uses node:path", null],
  ["  wrong item (index 3)\n  at least one (index 3)\n#   item (index 0),", null],
  ["  posted by (<anonymous>)\n  author (<anonymous>)\n  at the wish of (<anonymous>)", null],
  ["  cannot load this (node:fs:12)", null],
  [
    "E\n    at parseInt (<anonymous>)\n    at Map.get size [as size] (<anonymous>)\n    Array.map (<anonymous>)",
    "E",
  ],
  [
    "  stack: |-\n    parseInt (<anonymous>)\n  by:\n    author (<anonymous>)",
    "  stack: |-\n  by:\n    author (<anonymous>)",
  ],
  [
    [
      "Error: no (a.js:1:2)",
      `    at check (${cwd}/lib/check.js:1:2)`,
      `    at my test (${cwd}/t/a.js:3:4)`,
      `    at async ${pathToFileURL(cwd)}/t/b.js:5:6`,
      "    at Context.<anonymous> (t/c.js:7:8)",
      "    at lib/run.js:7:8",
      `    at ${cwd}/t/node_modules/x/i.js:1:1`,
      `    at ${cwd}/t2/a.js:1:1`,
      `    at eval (eval at run (${cwd}/t/a.js:1:1), <anonymous>:1:1)`,
      "#     at /usr/lib/x.js:1:1 {",
      "}",
    ].join("\n"),
    "Error: no (a.js:1:2)\n    at my test (<cwd>/t/a.js:3:4)\n    at async <cwd>/t/b.js:5:6\n    at Context.<anonymous> (t/c.js:7:8) {\n}",
    { cwd, keepFrames: `${cwd}/t` },
  ],
  [
    `  stack: |-\n    Error: no (a.js:1:2)\n    f (${here}/t/a.js:1:1)\n    g (${here}/lib/b.js:1:1)\n    ${here}/src/c.js:1:1\n  ...`,
    "  stack: |-\n    Error: no (a.js:1:2)\n    f (<cwd>/t/a.js:1:1)\n    <cwd>/src/c.js:1:1\n  ...",
    { keepFrames: ["t", pathToFileURL("src")] },
  ],
  ["E\n    at f (a.js:1:1)\n    at g (node:fs:1:1)", "E", { keepFrames: [], node: false }],
  [
    "  at 12:30:45\n  at least one in a.js:1:2\n  at: f (/a.js:1:2)\n#   at a.js line 3.\n  see (a.js:1:2)",
    null,
    { keepFrames: [] },
  ],
  [
    "box.1 boxx1 box.1:8080 :443 id=7 12ms",
    "<host> boxx1 <host>:<port> :<port> id=odd fast",
    {
      replace: [
        ["box.1", "<host>"],
        [/(:)\d+/, "$1<port>"],
        [/(?<=id=)(\d)/y, (_, digit) => (digit % 2 ? "odd" : "even")],
        ["<duration>", "fast"],
      ],
    },
  ],
  ["\x1b[1ma", null, { color: false }],
  ["    at f (node:fs:1:2)\nNode.js v20.1.0", null, { node: false }],
  [`${here} 1ms`, `${here} <duration>`, { folders: false }],
  [`${here} 1ms`, "<cwd> 1ms", { durations: false, color: undefined }],
]) {
  const once = scrub(text, options);
  // The marks in a scrubbed frame are no folder that could be kept.
  const twice = scrub(once, { ...options, keepFrames: undefined });
  is([once, twice], [scrubbed ?? text, scrubbed ?? text], JSON.stringify(scrubbed ?? text));
}

// A folder that is written as Windows writes it is read by the rules of path.win32, on any system.
const variables = { TMPDIR: process.env.TMPDIR, TEMP: process.env.TEMP };
for (const name in variables) process.env[name] = String.raw`C:\Users\me\Temp`;
for (const [text, scrubbed, options] of [
  [String.raw`at f (C:\my app\t\a.js:1:2)`, "at f (<cwd>/t/a.js:1:2)"],
  [
    String.raw`c:\my app\two words\a.js does not match \d+`,
    String.raw`<cwd>/two words/a.js does not match \d+`,
  ],
  ["C:/my app/t/a.js file:///C:/my%20app/t/a.js", "<cwd>/t/a.js <cwd>/t/a.js"],
  [String.raw`"C:\\my app\\t\\a.js\n"`, String.raw`"<cwd>/t/a.js\n"`],
  [
    String.raw`C:\Users\me\Temp\run-Xy12Ab\in\a.js 'C:\\Users\\me\\Temp\\run-Xy12Ab'`,
    "<tmp>/in/a.js '<tmp>'",
  ],
  [String.raw`at t\unit\a.test.js line 3, ..\b.ts:1`, "at t/unit/a.test.js line 3, ../b.ts:1"],
  [String.raw`C:\my app2 D:\my app E:\other\a.js a\#b one\ntwo`, null],
  [String.raw`\\host\share\app\t\a.js`, "<cwd>/t/a.js", { cwd: String.raw`\\host\share\app` }],
  [
    String.raw`E|  at f (c:\my app\t\a.js:1:2)|  at file:///C:/my%20app/t/b.js:1:2|  at g (t\c.js:1:2)|  at D:\t\a.js:1:2|  at C:/my app/lib/a.js:1:2`,
    "E|  at f (<cwd>/t/a.js:1:2)|  at <cwd>/t/b.js:1:2|  at g (t/c.js:1:2)",
    { keepFrames: String.raw`C:\my app\t` },
  ],
]) {
  const got = scrub(text.replaceAll("|", "\n"), { cwd: String.raw`C:\my app`, ...options });
  is(got, (scrubbed ?? text).replaceAll("|", "\n"), `on Windows: ${text}`);
}
for (const [name, value] of Object.entries(variables)) {
  if (value === undefined) delete process.env[name];
  else process.env[name] = value;
}

// The suite runs on each supported Node, and each must give these very texts.
const CRASHES = {
  "throws.mjs": [
    'function load() {\n  throw new TypeError("broken", { cause: new Error("why") });\n}\n[1].forEach(load);\n',
    `<cwd>/throws.mjs:2
  throw new TypeError("broken", { cause: new Error("why") });
        ^

TypeError: broken
    at load (<cwd>/throws.mjs:2:9) {
  [cause]: Error: why
      at load (<cwd>/throws.mjs:2:42)
      at <cwd>/throws.mjs:4:5
}

Node.js <version>
`,
  ],
  "requires.cjs": [
    'require("./gone");\n',
    `Error: Cannot find module './gone'
Require stack:
- <cwd>/requires.cjs
    at Object.<anonymous> (<cwd>/requires.cjs:1:1) {
  code: 'MODULE_NOT_FOUND',
  requireStack: [ '<cwd>/requires.cjs' ]
}

Node.js <version>
`,
  ],
};
const root = mkdtempSync(join(tmp, "s-"));
for (const name of ["one", "tw ö"]) mkdirSync(join(root, name));
symlinkSync(join(root, "tw ö"), join(root, "link"));
for (const [file, [source, expected]] of Object.entries(CRASHES)) {
  for (const [name, FORCE_COLOR] of [
    ["one", "0"],
    ["link", "1"],
  ]) {
    const cwd = join(root, name);
    writeFileSync(join(cwd, file), source);
    const options = { cwd, env: { FORCE_COLOR }, encoding: "utf8", timeout: 60_000 };
    const { stderr } = spawnSync(process.execPath, [file], options);
    is(scrub(stderr, { cwd }), expected, `${file} in the folder ${name}`);
  }
}
rmSync(root, { recursive: true });

refuses(() => scrub(null), "The text given to scrub must be a string, but got null.");
refuses(() => scrub("", { colour: false }), /^The options of scrub has the unknown key "colour"/);
refuses(() => scrub("", { node: "no" }), "The option node must be true or false, but got 'no'.");
for (const cwd of ["", 1]) refuses(() => scrub("", { cwd }), /^The option cwd must be a path/);

for (const keepFrames of ["", true, [undefined], new URL("data:,a")])
  refuses(() => scrub("", { keepFrames }), /^The option keepFrames must be a folder/);
for (const replace of [{ a: "b" }, ["a", "b"], [["a"]]])
  refuses(() => scrub("", { replace }), /^The option replace must be a list of pairs/);
for (const pattern of ["", undefined, new RegExp(undefined)])
  refuses(() => scrub("", { replace: [[pattern, "x"]] }), /^What is to be replaced /);
refuses(() => scrub("", { replace: [["a", undefined]] }), /^A replacement must be a string or a function/);

doneTesting();
