// Golden files that release 0.1.0 wrote from scrubbed text. They must keep matching: never write them anew.
// Its state file is tested in t/cli/state.t.js, and its declarations in t/package/types.slow.js.
import { checkTest, doneTesting, goldenOk, scrub } from "proofmark";
import { CWD, RAW_REPORT } from "./fixtures/raw-report.js";

delete process.env.PROOFMARK_UPDATE;
const golden = (name) => new URL(`fixtures/${name}-0.1.0.txt`, import.meta.url);

goldenOk(scrub(RAW_REPORT, { cwd: CWD }), golden("golden"), "with the default options");
goldenOk(scrub(RAW_REPORT, { cwd: CWD, lineNumbers: true }), golden("golden-no-lines"), "without lines");
checkTest(() => goldenOk(RAW_REPORT, golden("golden")), { ok: false }, "the raw text does not match");

doneTesting();
