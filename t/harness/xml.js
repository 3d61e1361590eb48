import { SaxesParser } from "saxes";

/** The elements of a document, in order. A strict parser reads it, and throws unless it is well-formed. */
export function elementsOf(xml) {
  const [parser, elements] = [new SaxesParser(), []];
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.on("text", (text) => text.trim() && (elements.at(-1).text = text));
  parser.write(xml).close();
  return elements;
}

/** The cases of a JUnit report, each with the tag, message and text of the element that it holds. */
export function casesOf(xml) {
  return elementsOf(xml).flatMap(({ tag, ...attributes }, index, all) => {
    const next = all[index + 1];
    const mark = ["failure", "error", "skipped"].includes(next?.tag) ? next : { tag: "pass" };
    return tag === "testcase" ? [{ ...attributes, ...mark }] : [];
  });
}

// What Jenkins's junit-10 schema allows in the elements that our report uses. `!` marks a required attribute.
const MARK = { attributes: "type message", children: "" };
const SCHEMA = {
  testsuites: { attributes: "name time tests failures errors", children: "testsuite" },
  testsuite: {
    attributes:
      "!name !tests !failures !errors group time skipped timestamp hostname id package file log url version",
    children: "testsuite properties testcase system-out system-err",
  },
  testcase: {
    attributes: "!name time classname group",
    children: "skipped error failure system-out system-err",
  },
  failure: MARK,
  error: MARK,
  skipped: MARK,
  "system-out": { attributes: "", children: "" },
  "system-err": { attributes: "", children: "" },
};

/** Each way in which a document departs from that schema. */
export function schemaFaults(xml) {
  const [parser, open, faults] = [new SaxesParser(), [], []];
  parser.on("opentag", ({ name, attributes }) => {
    const allowed = open.length === 0 ? "testsuites" : (SCHEMA[open.at(-1)]?.children ?? "");
    if (!allowed.split(" ").includes(name)) faults.push(`${name} may not stand here`);
    const known = SCHEMA[name]?.attributes.split(" ") ?? [];
    for (const key of Object.keys(attributes))
      if (!known.includes(key) && !known.includes(`!${key}`)) faults.push(`${name} has ${key}`);
    for (const key of known)
      if (key[0] === "!" && !(key.slice(1) in attributes)) faults.push(`${name} lacks ${key}`);
    if (name.startsWith("testsuite") && !/^\d*(\.\d{0,3})?$/.test(attributes.time ?? ""))
      faults.push(`${name} has a wrong time`);
    open.push(name);
  });
  parser.on("closetag", () => open.pop());
  parser.write(xml).close();
  return faults;
}
