import type { Node } from "../../kit/node.ts";
import type { Core } from "../../optimise/core.ts";
import type { TableKey } from "../interface.ts";

/** Whatever language a module is in, what it imports is run as Core. */
export const importedCode: TableKey<Node<Core, "Bind">> = { name: "definitions" };
