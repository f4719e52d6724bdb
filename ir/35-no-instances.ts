/** An instance is a dictionary and a binding for each of its fields. */
import { WithDictionaries } from "./34-with-dictionaries.ts";
import { removed } from "./kit/grammar.ts";

export class NoInstances extends WithDictionaries.extend("NoInstances", { Decl: { Instance: removed } }) {}
