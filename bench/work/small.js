import { failDiag, ok } from "proofmark";

globalThis.wantTest?.("pass", "first");
ok(true, "first");
globalThis.wantTest?.("fail", "second", ...failDiag("second"), "# because");
ok(false, "second", "because");
