/** A function that throws `value`. */
export const throwing = (value) => () => {
  throw value;
};

/** What `fn` throws or rejects with, as "Name: message", or else "nothing". */
export const thrownBy = (fn) => (async () => fn())().then(() => "nothing", String);

/** The message with which a promise rejects. */
export const messageOf = (promise) =>
  promise.then(
    () => "nothing was thrown",
    ({ message }) => message,
  );
