import { require } from "./load.js";

export const jestMock = (body) => require("jest-mock").fn(body);
export const vitestMock = (body) => require("@vitest/spy").fn(body);

/** A spy of the Sinon that the early releases of sinon-chai ask for. */
export const earlySinonSpy = (body) => require("sinon-1.17.7").spy(body);

/** The spy, after one call with these arguments. */
export function called(spy, ...args) {
  spy(...args);
  return spy;
}
