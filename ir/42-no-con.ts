/** A constructor is no longer a function: it occurs only in a Build, with all of its fields. */
import { Reboxed } from "./41-reboxed.ts";
import { removed } from "./kit/grammar.ts";

export class NoCon extends Reboxed.extend("NoCon", { Expr: { Con: removed } }) {}
