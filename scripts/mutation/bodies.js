// Rewrites an ES module as a function, line for line, so that one process can run it afresh many times.
import ts from "typescript";

/** The source of `async function (__import, __meta)`, which returns the exports. */
export function toFunction(text) {
  const source = ts.createSourceFile("module.js", text, ts.ScriptTarget.Latest, true);
  const exported = [];
  let [code, done] = ["", 0];
  const replace = (node, put) => {
    code += text.slice(done, node.getStart()) + put + node.getText().replace(/[^\n]/g, "");
    done = node.end;
  };
  const visit = (node) => {
    if (ts.isImportDeclaration(node)) replace(node, importOf(node));
    else if (ts.isMetaProperty(node) && node.name.text === "meta") replace(node, "__meta");
    else if (node.kind === ts.SyntaxKind.ImportKeyword) replace(node, "__import");
    else if (node.kind === ts.SyntaxKind.ExportKeyword) {
      const declared = node.parent.declarationList?.declarations ?? [node.parent];
      exported.push(...declared.map(({ name }) => name?.getText().replace(/^[[{]|[\]}]$/g, "")));
      replace(node, "");
    } else if (ts.isExportDeclaration(node)) {
      const from = node.moduleSpecifier ? `(await __import(${node.moduleSpecifier.getText()})).` : "";
      const elements = node.exportClause?.elements ?? [];
      exported.push(...elements.map((one) => `${one.name.text}: ${from}${innerName(one)}`));
      replace(node, "");
    } else ts.forEachChild(node, visit);
  };
  visit(source);
  return `(async function (__import, __meta) { "use strict"; ${code}${text.slice(done)}\nreturn { ${exported} }; })`;
}

function importOf({ importClause, moduleSpecifier }) {
  const { name, namedBindings: named } = importClause ?? {};
  const loaded = `await __import(${moduleSpecifier.getText()});`;
  if (named?.name) return `const ${named.name.text} = ${loaded}`;
  const names = named?.elements.map((one) => `${innerName(one)}: ${one.name.text}`) ?? [];
  return `const { ${[...(name ? [`default: ${name.text}`] : []), ...names]} } = ${loaded}`;
}

const innerName = ({ propertyName, name }) => (propertyName ?? name).text;
