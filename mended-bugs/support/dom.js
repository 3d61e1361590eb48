import { JSDOM } from "jsdom";

const { window } = new JSDOM();
// Early releases of jest-dom and chai-dom look for these among the globals.
for (const name of ["document", "getComputedStyle", "HTMLElement", "SVGElement", "Node", "NodeList"]) {
  globalThis[name] = window[name];
}

/** A new element, which is all that the document then holds. */
export function element(html) {
  window.document.body.innerHTML = html;
  return window.document.body.firstElementChild;
}

export function focused(target) {
  target.focus();
  return target;
}
