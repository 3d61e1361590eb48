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
  ["\x1b[1ma", null, { color: false }],
  ["    at f (node:fs:1:2)\nNode.js v20.1.0", null, { node: false }],
  [`${here} 1ms`, `${here} <duration>`, { folders: false }],
  [`${here} 1ms`, "<cwd> 1ms", { durations: false, color: undefined }],
]) {
  const once = scrub(text, options);
  is([once, scrub(once, options)], [scrubbed ?? text, scrubbed ?? text], JSON.stringify(scrubbed ?? text));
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

doneTesting();
