import { classNames } from "./class.js";

/** What the DOM standard gives a node, whichever library implements it. */
interface DomNode {
  nodeType: number;
  nodeName: string;
  nodeValue: string | null;
  localName: string;
  attributes: ArrayLike<{ name: string; value: string }>;
}

const ELEMENT = 1;
const LONGEST_ATTRIBUTE = 80;
const NODES_SHOWN = 10;

/** If an object is a DOM node or a list of them, the way to print it: an element as its opening tag. */
export function describeDomNode(value: object, print: (part: unknown) => string): (() => string) | undefined {
  const classes = classNames(value);
  const list = classes.find((name) => name === "NodeList" || name === "HTMLCollection");
  if (list && "item" in value) return () => `${list} ${showNodes(Array.from(value as never), print)}`;
  if (!classes.includes("Node") || !("cloneNode" in value)) return undefined;
  const node = value as unknown as DomNode;
  // A prototype has the class, but is no node.
  if (typeof node.nodeType !== "number") return undefined;
  if (node.nodeType === ELEMENT) return () => openingTag(node);
  return () =>
    typeof node.nodeValue === "string" ? `${node.nodeName} ${print(node.nodeValue)}` : node.nodeName;
}

function openingTag({ localName, attributes }: DomNode): string {
  const written = Array.from(attributes, ({ name, value }) => {
    const shown = value.length > LONGEST_ATTRIBUTE ? `${value.slice(0, LONGEST_ATTRIBUTE)}...` : value;
    return value === "" ? ` ${name}` : ` ${name}="${shown.replaceAll('"', "&quot;")}"`;
  });
  return `<${localName}${written.join("")}>`;
}

function showNodes(nodes: unknown[], print: (part: unknown) => string): string {
  const rest = nodes.length > NODES_SHOWN ? [`... ${nodes.length - NODES_SHOWN} more`] : [];
  return nodes.length === 0 ? "[]" : `[ ${[...nodes.slice(0, NODES_SHOWN).map(print), ...rest].join(", ")} ]`;
}
