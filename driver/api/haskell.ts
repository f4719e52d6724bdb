export * from "../../ir/50-core.ts";
