import { installHostDetection } from "./hosts/choose-host.js";

installHostDetection();

export { testAssertion } from "./tables/test-assertion.js";
export { testMatcher } from "./tables/test-matcher.js";
export { type ProgramOptions, testPrograms } from "./tables/test-programs.js";
export type { AssertionTable, MatcherTable, TableCase } from "./tables/types.js";

export { fail, ok, pass } from "./assertions/basic.js";
export { like, unlike } from "./assertions/like.js";
export { diag, note } from "./assertions/messages.js";
export { goldenOk } from "./assertions/output/golden-ok.js";
export { linesOk, type LinesOptions } from "./assertions/output/lines-ok.js";
export type { LineOrder } from "./assertions/output/orders.js";
export { type ExpectedCounts, tapOk } from "./assertions/output/tap-ok.js";
export { bailOut, doneTesting, plan, skip, skipAll } from "./assertions/plan.js";
export { subtest } from "./assertions/subtest.js";
export { type Todo, todo } from "./assertions/todo.js";

export { builder, type BuilderOptions, createBuilder } from "./assertions/builder/builder.js";
export type { Builder } from "./assertions/builder/types.js";
export { setEncoding } from "./assertions/encoding.js";
export { explain } from "./assertions/explain.js";
export { bailOnFail, dieOnFail, restoreFail } from "./assertions/stop-on-fail.js";
export { captureBuilder } from "./capture/capture-builder.js";
export type { ResultDetails } from "./core/ledger.js";
export type { Output } from "./core/tap-settings.js";
export type { UserEvent, UserEvents } from "./core/events.js";
export type { HookInfo } from "./core/hooks.js";
export { followUp, listen, munge, use } from "./core/install-hooks.js";
export { joinWorker, type WorkerThread } from "./hosts/workers/join.js";

export { canOk, doesOk, isaOk, type Role } from "./assertions/classes.js";
export { cmpOk } from "./assertions/cmp-ok.js";
export { bag, set, subset, superset } from "./assertions/deep/list-patterns.js";
export type { Pattern } from "./assertions/deep/pattern.js";
export {
  allOf,
  anyOf,
  closeTo,
  ignore,
  instanceOf,
  partial,
  re,
  satisfies,
} from "./assertions/deep/patterns.js";
export { eqOrDiff } from "./assertions/eq-or-diff.js";
export { cmpBag, cmpDeeply, is, isDeeply, isnt } from "./assertions/equality.js";
export { dies, diesOk, livesOk, throwsOk } from "./assertions/exceptions.js";
export { importedOk, notImportedOk } from "./assertions/imports.js";
export { refIs, refIsNot, refOk } from "./assertions/references.js";
export type { ExpectedError } from "./assertions/thrown.js";
export { defineOperator } from "./assertions/operators.js";

export { type GroupWrapper, skipNextTest, wrapNextGroup } from "./assertions/groups/next.js";
export { testGroup } from "./assertions/groups/test-group.js";
export type { Combination, Params } from "./assertions/many/params.js";
export { getSeed, setMaxCombinations, setSeed } from "./assertions/many/settings.js";
export {
  allAre,
  allAreDeeply,
  allArent,
  allCan,
  allDiesOk,
  allLike,
  allLivesOk,
  allOk,
  allThrowsOk,
  allUnlike,
  anyCan,
  anyDiesOk,
  anyIs,
  anyIsDeeply,
  anyIsnt,
  anyLike,
  anyLivesOk,
  anyOk,
  anyThrowsOk,
  anyUnlike,
  mostAre,
  mostAreDeeply,
  mostArent,
  mostCan,
  mostDiesOk,
  mostLike,
  mostLivesOk,
  mostOk,
  mostThrowsOk,
  mostUnlike,
} from "./assertions/many/tools.js";
export type { ExpectedWarning } from "./assertions/warnings/expected.js";
export { warningIs, warningLike, warningsAre, warningsLike } from "./assertions/warnings/warnings.js";

export { checkTest, checkTests } from "./capture/check-test.js";
export { cmpResult, cmpResults } from "./capture/cmp-result.js";
export { showSpace } from "./capture/display.js";
export type { ExpectedField, ExpectedResult } from "./capture/expected.js";
export type { Captured, TestResult } from "./capture/results.js";
export { runTests } from "./capture/run-tests.js";

export { color } from "./expect-output/color.js";
export { lineNum, testDiag, testErr, testFail, testOut, testPass } from "./expect-output/declare.js";
export { type ExpectedOutput, expectOutput } from "./expect-output/expect-output.js";
export { testTest, type TestTestOptions } from "./expect-output/test-test.js";

export { adapt } from "./wrapper/adapt.js";
export type { FailsWith } from "./outcome/thrown.js";
export type { AdaptOptions } from "./wrapper/options.js";
export { testWrap, type Wrapped, type WrapOptions } from "./wrapper/test-wrap.js";
export { type NodeTapObject, withNodeTap } from "./wrapper/drivers/with-node-tap.js";
export { type QUnitObject, withQUnit } from "./wrapper/drivers/with-qunit.js";
export { type TapeObject, withTape } from "./wrapper/drivers/with-tape.js";
export type { WrapResult } from "./wrapper/wrap-result.js";

export { auditAssertion, auditOk } from "./audit/audit.js";
export type { AuditFinding, AuditNote, AuditResult, AuditRule } from "./audit/finding.js";
export type { AuditCase } from "./audit/cases.js";
export type { AuditSpec } from "./audit/spec.js";

export type { Eventually } from "./core/attempt.js";
export { context, type Context, type ContextOptions } from "./core/context.js";
export { defineAssertion } from "./core/define-assertion.js";
export type {
  BailEvent,
  Comparison,
  DiagEvent,
  Event,
  NoteEvent,
  PlanEvent,
  ResultEvent,
} from "./core/events.js";
export { setHost } from "./hosts/choose-host.js";
export { reportTo } from "./hosts/report-to.js";
export type { Diag } from "./core/verdict.js";

export { failDiag, type FailDiagOptions, type WantedLine } from "./subprocess/fail-diag.js";
export type { ScriptOptions, ScriptSource, TestscriptOptions } from "./subprocess/running/options.js";
export { runScript, type ScriptRun } from "./subprocess/run-script.js";
export { testscriptOk } from "./subprocess/testscript.js";
export { wantTest, type WantedKind, type WantedTest } from "./subprocess/want-test.js";

export type { Place } from "./text/frames.js";
export type { LinePattern } from "./text/pattern.js";
export { scrub, type ScrubOptions } from "./text/scrub/scrub.js";
export { UsageError } from "./text/usage.js";
