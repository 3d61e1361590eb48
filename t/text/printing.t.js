import { checkTest, diag, doneTesting, fail, is, like, note, runTests } from "proofmark";

const boom = () => {
  throw new Error("boom");
};
const cycle = {};
cycle.self = cycle;
const revoked = Proxy.revocable({}, {});
revoked.revoke();
const traps = Object.fromEntries(Object.getOwnPropertyNames(Reflect).map((trap) => [trap, boom]));

const values = {
  "a cycle": [cycle, /Circular/],
  "a BigInt": [1n, /1n/],
  "a Symbol": [Symbol("s"), /Symbol\(s\)/],
  "a null prototype": [Object.create(null), /null prototype/],
  "a getter that throws": [Object.defineProperty({}, "x", { get: boom, enumerable: true }), /x: \[Getter\]/],
  // Some releases of Node overlook the tag's error.
  "a tag that throws": [Object.defineProperty({}, Symbol.toStringTag, { get: boom }), /unprintable|\{\}/],
  "a prototype whose traps throw": [Object.create(new Proxy({}, traps)), /unprintable object/],
  "an inspector that throws": [{ a: 1, [Symbol.for("nodejs.util.inspect.custom")]: boom }, /a: 1/],
  "a revoked proxy": [revoked.proxy, /Revoked/],
  "a proxy whose traps throw": [new Proxy({ a: 1 }, traps), /a: 1/],
};

for (const [name, [value, shown]] of Object.entries(values)) {
  checkTest(() => is(value, 0), { ok: false, diag: shown }, `is prints ${name}`);
  checkTest(() => like(value, /x/), { ok: false, diag: shown }, `like prints ${name}`);
  checkTest(() => fail("n", value), { ok: false, diag: shown }, `fail prints ${name}`);
  const { events } = runTests(() => [diag(value), note(value)]);
  for (const { type, message } of events) like(message, shown, `${type} prints ${name}`);
}

const { premature } = runTests(() => diag({ pending: new Promise(() => {}) }));
like(premature, /^(?![^]*sink)[^]*pending/, "a promise is printed without the hub that Node 20 hangs on it");

doneTesting();
