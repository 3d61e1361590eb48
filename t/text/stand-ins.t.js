import { execFileSync } from "node:child_process";
import { fn as vitestFn } from "@vitest/spy";
import { Window } from "happy-dom";
import { fn as jestFn } from "jest-mock";
import { JSDOM } from "jsdom";
import { diag, doneTesting, eqOrDiff, is, like, runTests } from "proofmark";
import sinon from "sinon";

const printed = (value) => runTests(() => diag(value)).premature.trimEnd();
const failure = (check) => runTests(check).events[0];

for (const [library, make] of Object.entries({ Jest: jestFn, Vitest: vitestFn, sinon: sinon.spy })) {
  const spy = make();
  is(printed(spy), "[Mock: never called]", `${library}: an unused mock`);
  spy(1, { a: "b" });
  spy();
  is(printed({ spy }), "{ spy: [Mock: called with (1, { a: 'b' }), ()] }", `${library}: its calls`);
}
is(printed(jestFn().mockName("send")), "[Mock send: never called]", "a mock's name");
is(printed(sinon.stub({ save() {} }, "save")), "[Mock save: never called]", "a stub's name");

const nodeMock = `import { mock } from "node:test"; import { diag, runTests } from "proofmark";
  const spy = mock.fn(function send() {}); spy(1); console.log(runTests(() => diag([spy])).premature);`;
like(
  execFileSync(process.execPath, ["--input-type=module", "-e", nodeMock], {
    encoding: "utf8",
    timeout: 60_000,
  }),
  /^\[ \[Mock send: called with \(1\)\] \]$/m,
  "node:test: its calls",
);

const busy = jestFn();
for (let call = 0; call < 7; call++) busy(call);
is(printed(busy), "[Mock: called with (0), (1), (2), (3), (4) and 2 more]", "many calls");
const vain = jestFn();
vain(vain);
like(printed(vain), /^\[Mock: called with \(.{1,80}\)\]$/, "a mock that was given itself");

for (const [library, { document }] of Object.entries({
  jsdom: new JSDOM().window,
  "happy-dom": new Window(),
})) {
  document.body.innerHTML = `<form id="f" title='a "b"'><input disabled>hi<!--c--></form>`;
  const form = document.querySelector("form");
  const FORM = '<form id="f" title="a &quot;b&quot;">';
  is(printed(form), FORM, `${library}: an element`);
  is(
    printed(form.childNodes),
    "NodeList [ <input disabled>, #text 'hi', #comment 'c' ]",
    `${library}: a list`,
  );
  is(printed(document), "#document", `${library}: the document`);
  const { diag, actual } = failure(() => is({ in: [[form]] }, 1));
  is(
    [diag.split("\n")[0].trim(), actual],
    [`got: { in: [ [ ${FORM} ] ] }`, undefined],
    `${library}: in a report`,
  );
  like(failure(() => eqOrDiff([form, 1], [form, 2])).diag, /^ +<form id.*,\n- +2$/m, `${library}: in a diff`);
}

class Holder {
  spy = jestFn();
  self = this;
  map = new Map([[1, new Set([this.spy])]]);
}
const holder = Object.freeze(new Holder());
is(
  printed(holder).replace(/\s+/g, " "),
  "<ref *1> Holder { spy: [Mock: never called], self: [Circular *1], map: Map(1) { 1 => Set(1) { [Mock: never called] } } }",
  "what holds a mock prints as it would",
);
like(
  printed(Object.assign(new RangeError("far"), { spy: jestFn() })),
  /^RangeError: far\n[^]*spy: \[Mock: never called\]/,
  "and so does an error",
);
is(
  printed(
    new (class Node {
      nodeType = 1;
    })(),
  ),
  "Node { nodeType: 1 }",
  "a class that is only called Node",
);

const { window } = new JSDOM("", { runScripts: "dangerously" });
window.spy = jestFn();
like(printed(window), /spy: \[Mock/, "a window, which lists keys that it does not describe");

doneTesting();
