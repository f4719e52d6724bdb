/** All that compiled code can name. The linker puts one bundle of this at the head of every program. */
export { Closure, call1, call2, call3, callMany } from "./kit/calls.ts";
export { areReady, ignore, Thunk, valueOfThunk } from "./kit/heap.ts";
export { deferCall, tail1, tail2, tail3, tailMany } from "./kit/tail-calls.ts";
export { allocated, runProgram } from "./launch.ts";
export * from "./primitives.ts";
