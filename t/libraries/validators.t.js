// Real validators through the wrapper, and through the tools that take a predicate.
import Ajv from "ajv";
import { type } from "arktype";
import Joi from "joi";
import * as superstruct from "superstruct";
import * as valibot from "valibot";
import * as yup from "yup";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import {
  adapt,
  allOk,
  anyOk,
  checkTest,
  cmpDeeply,
  doneTesting,
  is,
  like,
  satisfies,
  subtest,
  testWrap,
} from "proofmark";
import { refuses } from "../support/refuses.js";

const schemas = {
  zod: z.object({ age: z.number() }),
  "zod 3": z3.object({ age: z3.number() }),
  Joi: Joi.object({ age: Joi.number() }),
  valibot: valibot.object({ age: valibot.number() }),
  ArkType: type({ age: "number" }),
  yup: yup.object({ age: yup.number() }),
  superstruct: superstruct.object({ age: superstruct.number() }),
};
const standard = (name) => [
  `${name}, as a Standard Schema`,
  (data) => schemas[name]["~standard"].validate(data),
];
const [good, bad] = [{ age: 1 }, { age: "x" }];
const SAYS = /^[^\n]*\bage\b[^\n]*number[^\n]*$/;

const returning = [
  ["zod's safeParse", (data) => schemas.zod.safeParse(data)],
  ["zod 3's", (data) => schemas["zod 3"].safeParse(data)],
  ["Joi's validate", (data) => schemas.Joi.validate(data)],
  ["valibot's safeParse", (data) => valibot.safeParse(schemas.valibot, data)],
  ["ArkType", (data) => schemas.ArkType(data)],
  ["superstruct's validate", (data) => superstruct.validate(data, schemas.superstruct)],
  ...["zod", "valibot", "ArkType"].map(standard),
];
for (const [name, validate] of [
  ...returning,
  standard("yup"),
  ["zod's safeParseAsync", (data) => schemas.zod.safeParseAsync(data)],
  ["Joi's validateAsync", (data) => schemas.Joi.validateAsync(data)],
  ["yup's validate", (data) => schemas.yup.validate(data)],
  [
    "valibot's parse",
    (data) => valibot.parse(valibot.object({ age: valibot.number("age is no number") }), data),
  ],
  ["superstruct's assert", (data) => superstruct.assert(data, schemas.superstruct)],
]) {
  await subtest(name, async () => {
    const [passed, failed] = [await testWrap(validate)(good), await testWrap(validate)(bad)];
    is([passed.outcome, failed.outcome, failed.refused], ["pass", "fail", false]);
    like(failed.diag, SAYS);
  });
}
for (const [name, validate] of returning) {
  await subtest(`${name}, as a predicate`, () => {
    checkTest(() => allOk(validate, [[good]]), { ok: true });
    checkTest(() => allOk(validate, [[good, bad]]), { ok: false, diag: /\bage\b.*number/ });
    checkTest(() => anyOk(validate, [[bad]]), { ok: false });
    checkTest(() => cmpDeeply(good, satisfies(validate)), { ok: true });
    checkTest(() => cmpDeeply(bad, satisfies(validate)), { ok: false, diag: /\bage\b.*number/ });
  });
}

is(testWrap(Joi.number()).validate("x").diag, '"value" must be a number', "a wrapped schema");
const crashing = Joi.any().custom(() => null.x);
is(
  [testWrap(crashing).validate(1).outcome, testWrap(Joi.attempt)(1, crashing).outcome],
  ["crash", "crash"],
  "a crash that Joi has caught",
);
const compiled = testWrap(new Ajv().compile({ type: "number" }));
is([compiled(1).outcome, compiled("x").outcome], ["pass", "fail"], "Ajv returns a boolean");
like(testWrap(z.array(z.number())).safeParse(["a", 1, "b"]).diag, /^0: .*\n2: .*$/, "a line for each issue");

const anything = z.union([z.number(), z.string(), z.boolean(), z.null(), z.object({ ok: z.boolean() })]);
for (const value of [0, "", false, null, { ok: false, more: 1 }]) {
  const { isSuccess, diag } = testWrap(anything).parse(value);
  is(
    [isSuccess, diag.includes('returns: "data"')],
    [false, true],
    `${JSON.stringify(value)} is met with advice`,
  );
  is(testWrap(anything, { returns: "data" }).parse(value).outcome, "pass", "which makes it pass");
  checkTest(() => adapt(anything.parse, { returns: "data" })(value), { ok: true }, "also through adapt");
}
is(testWrap(anything, { returns: "data" }).parse([]).outcome, "fail", "a throw still says no");
is(
  testWrap(z.object({ status: z.string() })).parse({ status: "failed" }).outcome,
  "pass",
  "a copy of the argument is data",
);
refuses(
  () => testWrap(anything, { returns: "verdict" }),
  `The option returns must be "data", but got 'verdict'.`,
);

doneTesting();
