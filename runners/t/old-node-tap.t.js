import { doneTesting, like } from "proofmark";
import { NODE, run } from "../support/run.js";

// libtap is the core of node-tap 15 and 16.
const { output } = run([...NODE, "-e", `require("proofmark").reportTo(require("libtap"))`]);
like(output, /reportTo needs node-tap 18 or later/);

doneTesting();
