/** Every instance has its methods. Show and Read were the last to need fixities. */

import { removed } from "../kit/grammar.ts";
import { Requested } from "./requested.ts";

export class Derived extends Requested.extend("Derived", { Decl: { Derive: removed, Fixity: removed } }) {}
