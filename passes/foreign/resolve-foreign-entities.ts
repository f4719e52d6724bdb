/**
 * The string in a foreign declaration has a small syntax of its own (Haskell 2010 Report, section 8.5). There is no
 * linker to leave names to, so a C name must be in the compiler's table, or be exported by the program itself.
 */

import { cFunctions } from "../../ir/foreign/support/c-functions.ts";
import { cNameTable, exportName } from "../../ir/foreign/support/export-table.ts";
import { parseScript } from "../../ir/foreign/support/script.ts";
import { Targeted } from "../../ir/foreign/targeted.ts";
import { WithPrims } from "../../ir/foreign/with-prims.ts";
import { didYouMean } from "../../ir/kit/nearest.ts";
import type { Node, Program } from "../../ir/kit/node.ts";
import { displayName } from "../../ir/shared/names.ts";
import type { Context, Located } from "../kit/context.ts";
import { definePass } from "../kit/pass.ts";
import { Imports } from "../shared/services.ts";

type Here = Context<Program<WithPrims>>;
type Import = Node<WithPrims, "ForeignImport">;
type Resolved = Pick<Node<Targeted, "ForeignImport">, "target" | "address">;

const C_NAME = /^[A-Za-z_]\w*$/;
const C_ENTITY = /^(?:static(?:\s+|$))?(?:[^\s&]+\.h\b\s*)?(?<address>&)?\s*(?<name>[A-Za-z_]\w*)?$/;

export const resolveForeignEntities = definePass({
  name: "resolve-foreign-entities",
  from: WithPrims,
  to: Targeted,
  summary: "Reads the string of each foreign declaration, and checks that what it names exists.",
  rule: 'foreign import ccall "static math.h &sin" p  ⇒  p is the address of the C function sin',
  cases: {
    ForeignImport: (decl, context) => {
      const convention = conventionOf(decl, context);
      const entity = decl.entity.trim();
      const resolved: Resolved | undefined =
        entity === "dynamic" || entity === "wrapper"
          ? { target: { tag: entity === "dynamic" ? "Dynamic" : "Wrapper" }, address: false }
          : (convention === "ccall" ? resolveC : resolveScript)(decl, entity, context);
      return resolved ? { tag: "ForeignImport", name: decl.name, convention, type: decl.type, ...resolved } : [];
    },
    ForeignExport: (decl, context) => {
      if (!C_NAME.test(decl.entity)) {
        const advice = "Give it a name of ASCII letters, digits and underscores, in quotes.";
        context.error(decl, "malformed-foreign-entity", `"${decl.entity}" cannot be the name of an export. ${advice}`);
      } else if (context.derive(exportedSoFar).has(decl.entity) || importedExport(decl.entity, context)) {
        context.error(decl, "duplicate-foreign-export", `Another export is already named ${decl.entity}.`);
      }
      context.derive(exportedSoFar).add(decl.entity);
      return { ...decl, name: exportName(context.program.name, decl.entity), convention: conventionOf(decl, context) };
    },
  },
});

function conventionOf(decl: Located & { convention: string }, context: Here): "ccall" | "javascript" {
  if (decl.convention === "javascript") return "javascript";
  if (decl.convention !== "ccall" && decl.convention !== "stdcall") {
    context.abort(
      decl,
      "unsupported",
      `The calling convention ${decl.convention} is not supported. Use ccall or javascript.`,
    );
  }
  return "ccall";
}

function resolveC(decl: Import, entity: string, context: Here): Resolved | undefined {
  const parts = C_ENTITY.exec(entity)?.groups;
  if (!parts) {
    const form = 'Its form is "[static] [header.h] [&] [name]", "dynamic" or "wrapper".';
    context.error(decl, "malformed-foreign-entity", `"${entity}" does not name a C function. ${form}`);
    return undefined;
  }
  const name = parts.name ?? displayName(decl.name);
  const address = parts.address !== undefined;
  const isLocal = context.derive(exportedHere).has(name);
  const exported = isLocal ? exportName(context.program.name, name) : importedExport(name, context);
  if (exported) return { target: { tag: "OwnExport", name: exported }, address };
  if (cFunctions.has(name)) return { target: { tag: "CFunction", name }, address };
  const advice = didYouMean(name, cFunctions.keys()) || " `foreign import javascript` can reach anything else.";
  const where = "the common functions of math.h, ctype.h and stdlib.h, and the program's own exports";
  context.error(decl, "unknown-c-function", `There is no C function ${name}. A ccall reaches ${where}.${advice}`);
  return undefined;
}

function resolveScript(decl: Import, entity: string, context: Here): Resolved | undefined {
  const address = entity.startsWith("&");
  const code = entity.slice(address ? 1 : 0) || displayName(decl.name);
  const script = parseScript(code);
  if (typeof script !== "string") return { target: { tag: "Script", code }, address };
  const message = `The JavaScript for ${displayName(decl.name)} is not one expression: ${script}.`;
  context.error(decl, "malformed-foreign-entity", message);
  return undefined;
}

function exportedHere({ program }: Here): Set<string> {
  return new Set(program.decls.filter((decl) => decl.tag === "ForeignExport").map(({ entity }) => entity));
}

const exportedSoFar = (): Set<string> => new Set();

function importedExport(entity: string, context: Here): string | undefined {
  return context.use(Imports).findAll(cNameTable, context.program.imports, entity)[0];
}
