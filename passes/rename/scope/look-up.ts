/** Finding the one entity that a name means, or explaining why there is none. */

import { didYouMean } from "../../../ir/kit/nearest.ts";
import type { Binder } from "../../../ir/parse/support/binders.ts";
import { type Entity, exportTable, type Namespace, namespaceOf } from "../../../ir/rename/support/tables.ts";
import { isOn, needsExtension, needsUnsupported } from "../../../ir/shared/extensions.ts";
import { displayName, moduleOf, unqualified } from "../../../ir/shared/names.ts";
import { quoteNames } from "../../../ir/shared/show-type.ts";
import type { Context } from "../../kit/context.ts";
import { Imports } from "../../shared/services.ts";
import type { TopScope } from "./top-scope.ts";

export type ModuleContext = Context<{
  readonly tag: string;
  readonly name: string;
  readonly extensions: readonly string[];
}>;

const KEYWORDS_OF_EXTENSIONS: ReadonlyMap<string, string> = new Map([
  ["mdo", "RecursiveDo"],
  ["proc", "Arrows"],
]);

/** What other languages call things. */
const HABITS: ReadonlyMap<string, string> = new Map([
  ["!=", 'Haskell\'s "not equal" is `/=`.'],
  ["%", "A remainder is `mod`. For a fraction, import Data.Ratio."],
  ["Boolean", "Did you mean Bool?"],
  ["List", "The type of a list is written in brackets, as in `[Int]`."],
]);

export function lookUp(scope: TopScope, use: Binder, namespace: Namespace, context: ModuleContext): Entity | undefined {
  const meanings = scope.meanings(use.name, namespace);
  if (meanings.length === 1) return meanings[0];
  const { code, message } = whyUnresolved(scope, use.name, namespace, context, []);
  context.error(use, code, message);
  return undefined;
}

/** For a name with no meaning, or with several. `locals` are the local names that might have been meant. */
export function whyUnresolved(
  scope: TopScope,
  written: string,
  namespace: Namespace,
  context: ModuleContext,
  locals: readonly string[],
): { code: string; message: string } {
  const meanings = scope.meanings(written, namespace);
  if (meanings.length > 1) return { code: "ambiguous-name", message: whyAmbiguous(written, meanings, scope) };
  const extension = KEYWORDS_OF_EXTENSIONS.get(written);
  if (extension) return { code: "unsupported", message: needsUnsupported(`\`${written}\``, extension) };
  return { code: "not-in-scope", message: whyUnknown(scope, written, namespace, context, locals) };
}

export function whyAmbiguous(written: string, meanings: readonly Entity[], scope: TopScope): string {
  const describe = (entity: Entity): string => {
    const [{ kind, owner }, module] = [entity, scope.importOf(written, entity)];
    const thing = kind === "field" && owner ? `the field of \`${displayName(owner)}\`` : "the one";
    return `${thing} ${module ? `imported from ${module}` : "defined in this module"}`;
  };
  const isOneModule = new Set(meanings.map(({ name }) => moduleOf(name))).size === 1;
  const advice = isOneModule
    ? "Take the field out with a pattern instead."
    : "Qualify it, or hide one where it is imported.";
  return `\`${written}\` is ambiguous: it could be ${meanings.map(describe).join(", or ")}. ${advice}`;
}

function whyUnknown(
  scope: TopScope,
  written: string,
  namespace: Namespace,
  context: ModuleContext,
  locals: readonly string[],
): string {
  if (written === "_") return "`_` is a hole: it can stand in a pattern, but an expression is needed here.";
  const [qualifier, word] = [moduleOf(written), unqualified(written)];
  const isConstructor = (name: string): boolean => /^[\p{Lu}\p{Lt}:]/u.test(name);
  const thing =
    namespace === "type"
      ? "type or class"
      : isConstructor(word)
        ? "constructor"
        : /^[\p{L}_]/u.test(word)
          ? "variable"
          : "operator";
  const opening = `The ${thing} \`${written}\` is not in scope.`;

  if (qualifier && !scope.qualifiers.includes(qualifier)) {
    return `${opening} No import is named ${qualifier}.${didYouMean(qualifier, scope.qualifiers)}`;
  }
  if (word.startsWith("#") && !isOn(context.program, "MagicHash"))
    return `${opening} ${needsExtension("A name or literal that ends in `#`", "MagicHash")}`;
  const other = scope.qualifiers.find((each) => scope.meanings(`${each}.${word}`, namespace).length > 0);
  if (other)
    return `${opening} Did you mean ${other}.${word}?${qualifier ? "" : whereToImport(word, namespace, context)}`;
  const [namesake] = scope.meanings(written, namespace === "type" ? "value" : "type");
  if (namesake?.parent)
    return `${opening} It is a constructor, whose values have the type \`${displayName(namesake.parent)}\`.`;
  if (namesake) {
    const members = scope
      .membersOf(namesake.name)
      .filter(({ kind }) => kind === "constructor")
      .map(({ word }) => word)
      .filter((each) => !each.endsWith("#"));
    const offer = members.length > 0 ? ` Its values are built with ${quoteNames(members.slice(0, 4), "or")}.` : "";
    return `${opening} There is a ${namesake.kind} of that name, but it cannot be used here.${offer}`;
  }
  if (HABITS.has(written)) return `${opening} ${HABITS.get(written)}`;
  const importable = whereToImport(word, namespace, context);
  // With an import to offer, only a near name of the module's own is worth a mention.
  const isWorthwhile = (entity: Entity): boolean =>
    namespaceOf(entity) === namespace && (!importable || moduleOf(entity.name) === context.program.name);
  const candidates = [
    ...(qualifier ? [] : locals),
    ...scope
      .everything(qualifier)
      .filter(isWorthwhile)
      .map((entity) => entity.word),
  ];
  return `${opening}${importable}${word.length < 3 ? "" : didYouMean(word, candidates)}`;
}

/** A sentence with its leading space, or nothing. */
export function whereToImport(word: string, namespace: Namespace, context: Context): string {
  const imports = context.use(Imports);
  const exporters = imports.libraryModules
    .filter((module) => imports.findIn(exportTable, module, word)?.some((entity) => namespaceOf(entity) === namespace))
    .sort((a, b) => a.length - b.length);
  return exporters.length === 0 ? "" : ` It can be imported from ${exporters.slice(0, 3).join(" or ")}.`;
}
