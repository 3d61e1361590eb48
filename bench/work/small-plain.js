globalThis.wantTest?.("pass", "first");
globalThis.wantTest?.("fail", "second", "# because");
console.log("ok 1 - first\nnot ok 2 - second\n# because");
process.exitCode = 1;
