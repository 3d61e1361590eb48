// npx vitest run examples/tables/jest-dom.test.js
// @vitest-environment jsdom
import { toBeDisabled } from "@testing-library/jest-dom/matchers";
import { testMatcher } from "proofmark";
import { expect, test } from "vitest";

const subject = (html) => Object.assign(globalThis.document.body, { innerHTML: html }).querySelector("input");

testMatcher(
  { toBeDisabled },
  {
    test,
    expect,
    subject,
    passes: [["<input disabled>"], ["<fieldset disabled><input>"]],
    fails: [["<input>"], ["<div disabled><input>"], ["<fieldset disabled><legend><input>"]],
    refuses: [["<p>no input</p>"]],
    snapshot: true,
    color: true,
  },
);
