import { awsMock, clientThatSent, Publish } from "../support/aws.js";
import { assertionsIn } from "../support/verdicts.js";

export default {
  bug: "One call of toHaveReceivedCommandWith counts as several assertions",
  library: "aws-sdk-client-mock-jest",
  faulty: "3.1.0",
  mended: "4.0.0",
  source: "commit 65d53a7",
  forms: awsMock("toHaveReceivedCommandWith"),
  passing: () => [clientThatSent({ Message: "hello" }), Publish, { Message: "hello" }],
  failing: () => [clientThatSent({ Message: "hello" }), Publish, { Message: "bye" }],
  reproduce: ({ assert }) =>
    assertionsIn(() => assert(clientThatSent({ Message: "hello" }), Publish, { Message: "hello" })) > 1,
};
