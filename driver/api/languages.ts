/** Every language of the Haskell compiler. */

export * from "../../ir/constructors/index.ts";
export * from "../../ir/derive/index.ts";
export * from "../../ir/emit/index.ts";
export * from "../../ir/foreign/index.ts";
export * from "../../ir/match/index.ts";
export * from "../../ir/optimise/index.ts";
export * from "../../ir/parse/index.ts";
export * from "../../ir/records/index.ts";
export * from "../../ir/rename/index.ts";
export * from "../../ir/sugar/index.ts";
export * from "../../ir/types/index.ts";
