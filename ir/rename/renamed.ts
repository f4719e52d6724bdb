/** A name says which thing it means (see haskell/names.ts), and every type variable has a binder. */
import * as z from "zod";
import { removed } from "../kit/grammar.ts";
import type { Notation } from "../kit/notation.ts";
import { decls, expr, fieldBinds, name, names, pattern, type } from "../parse/support/fields.ts";
import { moduleHeader } from "../shared/module-header.ts";
import { equation } from "../shared/notation/common.ts";
import { Attached } from "./attached.ts";

export class Renamed extends Attached.extend("Renamed", {
  Module: { Module: { ...moduleHeader, imports: names, decls } },
  View: removed,
  Entity: removed,
  Expr: {
    /** `owners` are the data types and pattern synonyms in scope that have a field of the first label. */
    Update: { record: expr, fields: fieldBinds, owners: names },
    /** A selector under DuplicateRecordFields. A type has to say which of the `choices` is meant. */
    SharedField: { label: name, choices: z.array(z.object({ selector: name, owner: name })) },
  },
  FieldBind: { IfBound: removed },
  PathBind: { PathBind: { path: z.array(z.object({ label: name, owners: names })), value: expr } },
  /** `binds` are the type variables that the signature brings into scope. */
  Pattern: { PAnnotated: { pattern, type, binds: names } },
}) {
  static override notation: Notation<Renamed> = {
    SharedField: ({ label }) => label,
    PathBind: ({ path, value }, print) => equation(path.map(({ label }) => label).join("."), "=", print(value)),
  };
}
