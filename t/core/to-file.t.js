// A script whose stdout is a file, where TAP goes past the stream.
import { doneTesting, is } from "proofmark";
import { PRELUDE, runSource } from "../support/script.js";

const written = (source) =>
  runSource(["sh", "-c", '"$0" "$1" > out; cat out', process.execPath], PRELUDE + source).stdout;

is(
  written(`
    pass("é");
    console.log("between");
    process.stdout.cork();
    console.log("corked");
    pass("behind it");
    process.stdout.uncork();
    process.stdout.write = (text) => Object.getPrototypeOf(process.stdout).write.call(process.stdout, "> " + text);
    pass("stubbed");
    delete process.stdout.write;
    setEncoding("latin1");
    pass("bytes");
    process.kill(process.pid, "SIGKILL");
  `),
  "ok 1 - é\nbetween\ncorked\nok 2 - behind it\nok 3 - stubbed\nok 4 - bytes\n",
  "lines keep their order, go past a stub, and outlast a kill",
);

doneTesting();
