/** Well-formed code never throws one of JavaScript's own errors, so their words would mean nothing to a user. */
export const MALFORMED_PROGRAM = `The compiled program is malformed. That is a fault in the compiler, or in a pass that was replaced or inserted, and not in your program.
To find the pass, run \`lamina run --verify FILE\` with the same flags, and then \`lamina bisect FILE\`.`;
