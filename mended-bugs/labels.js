// For each bug that the audit shows, the finding or note that is about it. These labels are model-labelled.
// `text` picks it among those of its rule. measure.js counts it only if nothing on the mended release fits as well.
const serious = (rule, text) => ({ kind: "serious finding", rule, text });
const minor = (rule, text) => ({ kind: "minor finding", rule, text });
const note = (rule, text) => ({ kind: "note", rule, text });

export const labels = {
  "aws-mock-assertion-count": serious("count", /expect\.assertions/),
  "chai-datetime-before-date": serious("verdict", /"agreesWith" says that it should fail/),
  "chai-keys-negated-size": note("negation", /both failed/),
  "chai-keys-repeated": serious("blind", /repeats a member in place of another/),
  "chai-keys-sorts": serious("mutation", /args\[1\] went from/),
  "chai-members-repeated": note("blind", /once and twice/),
  "chai-one-of-negated-message": minor("message", /in the same words/),
  "chai-property-undefined": note("verdict", /is falsy/),
  "chai-subset-any-dates": serious("blind", /two Dates/),
  "chai-subset-object-for-date": serious("blind", /\{\} and a Date/),
  "code-length-of-null": minor("crash", /null \(reading 'length'\)/),
  "code-throw-empty-message": note("verdict", /expects is empty/),
  "expect-boxed-primitive": note("blind", /a number and its wrapper/),
  "expect-equal-data-views": serious("blind", /two DataViews/),
  "expect-equal-urls": serious("blind", /two URLs/),
  "expect-instance-of-null": minor("crash", /null \(reading 'constructor'\)/),
  "expect-iterable-properties": note("blind", /iterables with other fields/),
  "expect-match-global-regexp": serious("mutation", /lastIndex/),
  "expect-match-object-no-prototype": minor("crash", /null prototype/),
  "expect-property-empty-name": note("verdict", /its key is empty/),
  "expect-regexp-flags": serious("blind", /RegExps with and without s/),
  "expect-strict-sparse": note("blind", /a hole and undefined/),
  "jest-dom-class-no-argument": note("verdict", /expects is missing/),
  "jest-dom-focus-negated-message": minor("message", /asks for what the plain form asks for/),
  "jest-dom-html-message": note("message", /does not show the text that was expected/),
  "jest-dom-style-unknown": note("verdict", /something false added/),
  "jest-dom-text-case": note("verdict", /in another case/),
  "jest-dom-text-empty": note("verdict", /expects is empty/),
  "jest-extended-all-keys-missing": note("verdict", /a part of the subject taken away/),
  "jest-extended-keys-undefined": minor("crash", /reading 'hasOwnProperty'/),
  "jest-extended-partial-members-any": note("verdict", /something false added/),
  "jest-extended-within-bigint": note("verdict", /a BigInt for a number/),
  "should-contain-deep-string": serious("blind", /a string and a list that holds it/),
  "should-match-nested-null": minor("crash", /null \(reading 'age'\)/),
  "should-match-regexp-non-string": note("verdict", /An awkward subject passes.*\ncall: assert\(null/),
};
