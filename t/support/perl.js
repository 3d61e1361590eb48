import { spawnSync } from "node:child_process";
import { bailOut, skipAll } from "proofmark";

/** Skips the file, visibly, where Perl's test modules are missing. CI sets REQUIRE_PERL, so there it fails. */
export function needPerl() {
  const probe = spawnSync("perl", ["-MTest::More", "-MApp::Prove", "-e1"], { timeout: 30_000 });
  if (probe.status === 0) return;
  (process.env.REQUIRE_PERL ? bailOut : skipAll)("needs Perl, with Test::More and prove");
}
