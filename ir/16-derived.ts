/** Every instance has its methods. Show and Read were the last to need fixities. */
import { Requested } from "./15-requested.ts";
import { removed } from "./kit/grammar.ts";

export class Derived extends Requested.extend("Derived", { Decl: { Derive: removed, Fixity: removed } }) {}
