// Built-ins that only some releases of Node have. Their state is in no enumerable property.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { cmpBag, doneTesting, is, isDeeply, isnt, skip, subtest } from "proofmark";
import { at, fails, passes } from "./verdicts.js";

// The flag reaches only realms that are made after it is set.
if (!globalThis.Temporal) setFlagsFromString("--harmony-temporal");
const { Temporal, SuppressedError } = runInNewContext("globalThis");

if (!Temporal) skip("this Node was built without Temporal");
else
  subtest("Temporal", () => {
    const date = (day) => new Temporal.PlainDate(2020, 1, day);
    class Birthday extends Temporal.PlainDate {
      toJSON() {
        return "a birthday";
      }
    }
    const makers = [
      date,
      (n) => new Birthday(2020, 1, n),
      (n) => new Temporal.PlainTime(n),
      (n) => new Temporal.PlainDateTime(2020, 1, n),
      (n) => new Temporal.PlainYearMonth(2020, n),
      (n) => new Temporal.PlainMonthDay(1, n),
      (n) => new Temporal.Instant(BigInt(n)),
      (n) => new Temporal.ZonedDateTime(BigInt(n), "UTC"),
      (n) => new Temporal.Duration(0, 0, 0, n),
      (n) => Object.assign(date(1), { n }),
    ];
    for (const make of makers) {
      passes(() => is(make(1), make(1)));
      passes(() => isnt(make(1), make(2)));
    }
    fails(() => isDeeply(date(1), date(2)), at(".toJSON()", "'2020-01-01'", "'2020-01-02'"));
    passes(() => cmpBag([date(1), date(2)], [date(2), date(1)]));
    doneTesting();
  });

if (!SuppressedError) skip("this Node has no SuppressedError");
else
  subtest("SuppressedError", () => {
    passes(() => is(new SuppressedError(1, 2), new SuppressedError(1, 2)));
    fails(() => isDeeply(new SuppressedError(1, 2), new SuppressedError(3, 2)), at(".error", 1, 3));
    fails(() => isDeeply(new SuppressedError(1, 2), new SuppressedError(1, 3)), at(".suppressed", 2, 3));
    doneTesting();
  });

doneTesting();
