/** Every language. The pipeline goes through these files in the order parse, check, simplify, flatten, blocks, select, allocate, emit. */
export { Allocated, Coloured, Graphed, Interfering, Live } from "./allocate.ts";
export { Blocks } from "./blocks.ts";
export { Named, Typed, Unique } from "./check.ts";
export { Assembly, Framed, Linear } from "./emit.ts";
export { Monadic, Tested } from "./flatten.ts";
export { Source, Surface, Tokens } from "./parse.ts";
export { Conventional, Selected } from "./select.ts";
export { NoBuiltIns, NoFor, NoLogic, NoVoid, Untyped } from "./simplify.ts";
