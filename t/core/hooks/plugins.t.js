// `use` and bundles.
import { createRequire } from "node:module";
import { checkTests, doneTesting, is, munge, pass, runTests, subtest, use } from "proofmark";
import { refuses } from "../../support/refuses.js";

function tag({ text = "!" } = {}) {
  return munge((event) => event.type === "result" && (event.name += text));
}

checkTests(
  () => {
    use(tag, { text: "?" });
    use(tag, { text: "?" });
    createRequire(import.meta.url)("proofmark").use(tag);
    subtest("s", () => [use(tag), pass("a")]);
  },
  [{ name: "s?", subtests: [{ name: "a?" }] }],
  "a plugin is installed once, with its configuration, also from a subtest or the other build",
);
checkTests(
  () => [use(tag), pass("a"), use(tag)(), pass("b")],
  [{ name: "a!" }, { name: "b" }],
  "each capture installs afresh, and use returns what the plugin did",
);

const calls = [];
const one = () => calls.push("one", use(other));
const other = () => calls.push("other", use(one));
runTests(() => use(() => [use(one), use(other)]));
is(calls, ["other", undefined, "one", 2], "bundles may overlap, and use each other");

let tries = 0;
const flaky = () => (++tries === 1 ? null.x : "installed");
const outcomes = [];
runTests(() => {
  for (let left = 3; left > 0; left--) {
    try {
      outcomes.push(use(flaky));
    } catch (error) {
      outcomes.push(error.name);
    }
  }
});
is([outcomes, tries], [["TypeError", "installed", "installed"], 2], "a plugin that threw is not installed");

const IGNORED =
  "is already in use with undefined, so { text: '?' } would be ignored. Give the configuration at its first use.";
refuses(() => [use(tag), use(tag, { text: "?" })], `The plugin tag ${IGNORED}`);
const [unnamed] = [() => {}];
refuses(() => [use(unnamed), use(unnamed, { text: "?" })], `The plugin given to use ${IGNORED}`);
refuses(() => use({}), "The plugin given to use must be a function, but got {}.");

doneTesting();
