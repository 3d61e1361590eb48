import { jestPlugin } from "./forms.js";
import { require } from "./load.js";

export const awsMock = (name) => jestPlugin(name, "");

/** A command, as far as the mock looks at one. */
export class Publish {
  constructor(input) {
    this.input = input;
  }
}

/** A mocked client that has been sent one command. */
export function clientThatSent(input) {
  const client = { send() {} };
  const mock = require("aws-sdk-client-mock").mockClient(client);
  client.send(new Publish(input));
  return mock;
}
