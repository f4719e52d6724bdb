/** A class is a data type of dictionaries, with selectors. All top-level bindings see each other, in any order. */
import { NoInstances } from "./24b-no-instances.ts";
import { removed } from "./kit/grammar.ts";

export class Elaborated extends NoInstances.extend("Elaborated", { Decl: { Class: removed } }) {}
