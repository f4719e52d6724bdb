/** Input and output, done synchronously on file descriptors. */
export * from "./io/files.ts";
export * from "./io/input.ts";
export * from "./io/output.ts";
export * from "./io/program.ts";
export * from "./io/settings.ts";
