/** An instance is a dictionary and a binding for each of its fields. */

import { removed } from "../kit/grammar.ts";
import { WithDictionaries } from "./with-dictionaries.ts";

export class NoInstances extends WithDictionaries.extend("NoInstances", { Decl: { Instance: removed } }) {}
