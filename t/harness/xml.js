import { SaxesParser } from "saxes";

/** The elements of a document, in order. A strict parser reads it, and throws unless it is well-formed. */
export function elementsOf(xml) {
  const [parser, elements] = [new SaxesParser(), []];
  parser.on("opentag", ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.on("text", (text) => text.trim() && (elements.at(-1).text = text));
  parser.write(xml).close();
  return elements;
}
