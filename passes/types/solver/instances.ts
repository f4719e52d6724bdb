/** The instances in reach, and the choice of one for a constraint. */

import type { AnyNode } from "../../../ir/kit/node.ts";
import { required } from "../../../ir/kit/required.ts";
import type { Interfaces } from "../../../ir/shared/interface.ts";
import { classOf, type InstanceSummary, isInstance } from "../../../ir/types/support/classes.ts";
import { nameInstances } from "../../../ir/types/support/dictionary-names.ts";
import { instanceTable } from "../../../ir/types/support/tables.ts";
import type { Context } from "../../kit/context.ts";
import { Imports } from "../../shared/services.ts";
import { canUnify, matchAll } from "../terms/compare.ts";
import { binding, type TypeReader } from "../terms/read.ts";
import { type Rigid, rigid, type Substitution, spine, type Term, type Variable } from "../terms/term.ts";
import { type AnyModule, classesOf, type Dependency, pick } from "./classes.ts";

export interface Instance {
  readonly name: string;
  readonly variables: readonly Rigid[];
  /** That of a derived instance grows while it is being inferred. */
  context: readonly Term[];
  readonly head: Term;
  readonly overlap: InstanceSummary["overlap"];
}

export type Lookup =
  | { readonly found: "one"; readonly instance: Instance; readonly replacements: Substitution }
  | { readonly found: "several"; readonly instances: readonly Instance[] }
  | { readonly found: "none" };

/** A class's instances, under the type constructor that heads their last argument, or under ANY_TYPE. */
type Index = Map<string, Instance[]>;
const ANY_TYPE = "";

function keyOf(constraint: Term, known?: Substitution): string {
  const last = spine(constraint, known).args.at(-1);
  return (last && spine(last, known).name) ?? ANY_TYPE;
}

export class Instances {
  /** The one being compiled. */
  readonly module: string;
  readonly #reader: TypeReader;
  readonly #imports: Interfaces;
  readonly #imported: readonly string[];
  readonly #own = new Map<AnyNode, Instance>();
  readonly #indexes = new Map<string, Index>();

  constructor(context: Context<AnyModule>) {
    this.#reader = classesOf(context).reader;
    this.#imports = context.use(Imports);
    this.module = context.program.name;
    this.#imported = context.program.imports;
    const decls = context.program.decls.filter(isInstance);
    const names = nameInstances(
      context.program.name,
      decls.map((decl) => decl.head),
    );
    decls.forEach((decl, i) => {
      this.#own.set(
        decl,
        this.#add(this.#indexOf(classOf(decl.head)), { ...decl, name: required(names[i], "a name for each instance") }),
      );
    });
  }

  declaredBy(decl: AnyNode): Instance {
    const instance = this.#own.get(decl);
    if (!instance) throw new Error("this is not one of the module's instances");
    return instance;
  }

  ofClass(className: string): Instance[] {
    return [...this.#indexOf(className).values()].flat();
  }

  /** Those that a quick look cannot rule out. */
  candidatesFor(constraint: Term, known?: Substitution): Instance[] {
    const className = spine(constraint, known).name;
    if (className === undefined) return [];
    const key = keyOf(constraint, known);
    const index = this.#indexOf(className);
    return key === ANY_TYPE ? this.ofClass(className) : [...(index.get(key) ?? []), ...(index.get(ANY_TYPE) ?? [])];
  }

  /** The most specific instance that matches, provided that no other could match once more is known. */
  lookUp(constraint: Term, known?: Substitution): Lookup {
    const className = spine(constraint, known).name;
    if (className === undefined) return { found: "none" };
    const index = this.#indexOf(className);
    if (keyOf(constraint, known) === ANY_TYPE && !index.has(ANY_TYPE)) return { found: "none" };
    const candidates = this.candidatesFor(constraint, known);
    const matches = candidates.flatMap((instance) => {
      const replacements = matchAll(instance.variables, [instance.head], [constraint], known);
      return replacements ? [{ instance, replacements }] : [];
    });
    const best = matches.filter(({ instance }) => !matches.some((other) => overrides(other.instance, instance)));
    const coherent = best.filter(({ instance }) => instance.overlap !== "incoherent");
    const chosen = coherent[0] ?? best[0];
    if (!chosen) return { found: "none" };
    const couldMatchLater = (other: Instance): boolean =>
      other.overlap !== "incoherent" &&
      !matches.some(({ instance }) => instance === other) &&
      canUnify([other.head], [constraint], isUndecided, new Map(known));
    const rivals = [...coherent.slice(1).map(({ instance }) => instance), ...candidates.filter(couldMatchLater)];
    if (coherent.length === 0 || rivals.length === 0) return { found: "one", ...chosen };
    return { found: "several", instances: [chosen.instance, ...rivals] };
  }

  #indexOf(className: string): Index {
    let index = this.#indexes.get(className);
    if (!index) {
      index = new Map();
      this.#indexes.set(className, index);
      const imported = this.#imports.findAll(instanceTable, this.#imported, className).flat();
      // A literal needs Num even where nothing is imported.
      const beside = imported.length > 0 ? undefined : this.#imports.find(instanceTable, className);
      for (const summary of beside ?? imported) this.#add(index, summary);
    }
    return index;
  }

  #add(index: Index, summary: InstanceSummary): Instance {
    const variables = summary.variables.map(({ name }) => rigid(name));
    const head = this.#reader.read(summary.head, binding(variables));
    const context = this.#reader.readAll(summary.context, binding(variables));
    const instance = { name: summary.name, variables, context, head, overlap: summary.overlap };
    index.set(keyOf(head), [...(index.get(keyOf(head)) ?? []), instance]);
    return instance;
  }
}

/**
 * A caller may choose any type for a signature's variable, but nobody ever learns an existential one. Nor does a
 * class or an instance wait to learn its own: its superclasses and methods use the instances that fit every type.
 */
function isUndecided(variable: Variable): boolean {
  return variable.kind === "unknown" || !(variable.existential || variable.ofHeading);
}

export function isInstanceOf(specific: Instance, general: Instance): boolean {
  return matchAll(general.variables, [general.head], [specific.head]) !== undefined;
}

function overrides(specific: Instance, general: Instance): boolean {
  const isAllowed =
    (specific.overlap !== undefined && specific.overlap !== "overlappable") ||
    (general.overlap !== undefined && general.overlap !== "overlapping");
  return isAllowed && isInstanceOf(specific, general) && !isInstanceOf(general, specific);
}

const collect = (context: Context<AnyModule>): Instances => new Instances(context);

export function instancesOf(context: Context<AnyModule>): Instances {
  return context.derive(collect);
}

/** Whether two instances could agree on what a dependency starts from, and yet not on what it leads to. */
export function disagree(one: Instance, other: Instance, { from, to }: Dependency): boolean {
  const [left, right] = [spine(one.head).args, spine(other.head).args];
  const found = new Map<Variable, Term>();
  if (!canUnify(pick(left, from), pick(right, from), undefined, found)) return false;
  return !canUnify(pick(left, to), pick(right, to), undefined, found);
}
