import { SILENT_EFFECTS } from "../../../ir/optimise/support/primitives.ts";
import { groupsOf } from "../../../ir/optimise/support/recursion.ts";
import {
  type Bind,
  bindingsIn,
  bindingsOf,
  type Case,
  type Expr,
  type Layer,
  type Module,
  splitCall,
  splitLambda,
  subexpressions,
} from "../../../ir/optimise/support/syntax.ts";
import { isGlobal, unboxedTupleName } from "../../../ir/shared/names.ts";
import type { Definitions } from "../../shared/definitions.ts";
import {
  allFields,
  both,
  commonFields,
  type Demand,
  demandOn,
  demandOnFields,
  EVERYTHING,
  either,
  type Fields,
  insideField,
  isSameDemand,
  NO_FIELDS,
  NOTHING,
  without,
} from "./demand.ts";
import { Demands, type Signature } from "./demand-findings.ts";

const MOST_ROUNDS = 10;
/** Step 5 within step 5 within step 5… would take exponential time. */
const DEEPEST_SECOND_LOOK = 2;

function isEffect({ scrutinee, alts: [alt] }: Case): boolean {
  if (scrutinee.tag === "Prim" || scrutinee.tag === "Foreign")
    return scrutinee.effect && !(scrutinee.tag === "Prim" && SILENT_EFFECTS.has(scrutinee.name));
  return alt?.tag === "ConAlt" && alt.name === unboxedTupleName(1);
}

/** By the name of each top-level definition. */
export function demandsIn(module: Module, definitions: Definitions): ReadonlyMap<string, Demands> {
  const strictness = new Strictness(definitions);
  for (const { members, recursive } of groupsOf(bindingsOf(module))) strictness.analyseGroup(members, recursive);
  return strictness.results;
}

class Strictness {
  readonly results = new Map<string, Demands>();
  readonly #definitions: Definitions;
  readonly #inScope = new Map<string, Signature>();
  /** For each local function in scope, what each mention of it wants of its result. */
  readonly #mentions = new Map<string, Map<Expr, Fields>>();
  #found = new Demands();
  #secondLooks = 0;

  constructor(definitions: Definitions) {
    this.#definitions = definitions;
  }

  analyseGroup(members: readonly Bind[], recursive: boolean, wanted = NO_FIELDS): void {
    const record = (member: Bind, demand: Demand): void => {
      const signature = { params: splitLambda(member.rhs).params, demand, wanted };
      this.#found.signatures.set(member.name, signature);
      this.#inScope.set(member.name, signature);
    };
    for (const member of members) {
      this.#enter(member);
      // An inner loop resumes from its last answer, or nested loops would take exponential time.
      const last = wanted.size === 0 ? this.#found.signatures.get(member.name) : undefined;
      record(member, last?.demand ?? EVERYTHING);
    }
    for (let round = 0, changed = true; changed; round++) {
      changed = false;
      for (const member of members) {
        this.#enter(member);
        const found = this.#demandOf(splitLambda(member.rhs).body, wanted);
        const demand = round < MOST_ROUNDS ? found : NOTHING;
        changed ||= recursive && !isSameDemand(demand, this.#inScope.get(member.name)?.demand ?? NOTHING);
        record(member, demand);
      }
    }
  }

  #enter({ name, rhs }: Bind): void {
    if (!isGlobal(name)) return;
    this.#found = this.results.get(name) ?? new Demands(rhs);
    this.results.set(name, this.#found);
  }

  #demandOf(expr: Expr, wanted: Fields): Demand {
    switch (expr.tag) {
      case "Var":
      case "App":
        return this.#demandOfCall(expr, wanted);
      case "Case":
        return this.#demandOfCase(expr, wanted);
      case "Let":
      case "LetRec":
        return this.#demandOfLet(expr, wanted);
      case "Join": {
        this.#inScope.set(expr.label, { params: expr.params, demand: this.#demandOf(expr.rhs, wanted) });
        const demand = this.#demandOf(expr.body, wanted);
        this.#inScope.delete(expr.label);
        return demand;
      }
      case "Jump":
        return this.#demandOfApplying(this.#inScope.get(expr.label), expr.args);
      case "Build":
        if (this.#found.surelyWantedOf(expr, wanted).size > 0) this.#found.fields.set(expr, wanted);
        else this.#found.fields.delete(expr);
        return this.#demandOfArguments(expr.args, (i) => insideField(wanted, i));
      default:
        this.#demandOfArguments(subexpressions(expr), () => undefined);
        return this.#definitions.diverges(expr) ? EVERYTHING : NOTHING;
    }
  }

  #demandOfCase(node: Case, wanted: Fields): Demand {
    const branches = node.alts.map((alt) => {
      const [demand, fields] = [this.#demandOf(alt.body, wanted), alt.tag === "ConAlt" ? alt.fields : []];
      const isProduct = node.alts.length === 1 && !node.fallback;
      return { opened: isProduct ? demandOnFields(demand, fields) : NO_FIELDS, demand: without(fields, demand) };
    });
    const otherwise = node.fallback ? this.#demandOf(node.fallback, wanted) : EVERYTHING;
    if (isEffect(node)) return this.#demandOf(node.scrutinee, NO_FIELDS);
    const rest = branches.reduce((all, { demand }) => either(all, demand), otherwise);
    const fields = allFields(branches[0]?.opened ?? NO_FIELDS, demandOn(rest, node.binder) ?? NO_FIELDS);
    return both(this.#demandOf(node.scrutinee, fields), without([node.binder], rest));
  }

  #demandOfLet(layer: Layer, wanted: Fields): Demand {
    const members = bindingsIn(layer);
    const names = members.map(({ name }) => name);
    const [only] = members.length === 1 ? members : [];
    if (only?.rhs.tag === "Lambda") this.#mentions.set(only.name, new Map());
    this.analyseGroup(members, layer.tag === "LetRec");
    if (only) this.#mentions.get(only.name)?.clear();
    let demand = this.#demandOf(layer.body, wanted);
    const fields = layer.tag === "Let" && demand !== EVERYTHING ? demand.get(layer.binding.name) : undefined;
    if (only && this.#secondLooks < DEEPEST_SECOND_LOOK) {
      this.#secondLooks++;
      if (only.rhs.tag === "Lambda") this.#lookAgainAtFunction(only, layer.tag === "LetRec");
      else if (fields?.size) demand = both(demand, this.#demandOf(only.rhs, fields));
      this.#secondLooks--;
    }
    for (const name of names) {
      if (fields) this.#found.lets.add(name);
      else this.#found.lets.delete(name);
      if (demand === EVERYTHING) this.#found.doomed.add(name);
      else this.#found.doomed.delete(name);
      this.#inScope.delete(name);
      this.#mentions.delete(name);
    }
    return without(names, demand);
  }

  #lookAgainAtFunction(member: Bind, recursive: boolean): void {
    const wantedByAll = (): Fields => {
      const [first = NO_FIELDS, ...others] = this.#mentions.get(member.name)?.values() ?? [];
      return others.reduce(commonFields, first);
    };
    const wanted = wantedByAll();
    if (wanted.size === 0) return;
    this.analyseGroup([member], recursive, wanted);
    if (wantedByAll().size === wanted.size) return;
    // It calls itself where less is wanted.
    this.#found.signatures.delete(member.name);
    this.analyseGroup([member], recursive);
  }

  #demandOfCall(expr: Expr, wanted: Fields): Demand {
    const { fn, args } = splitCall(expr);
    const signature = fn.tag === "Var" ? this.#signatureOf(fn.name) : undefined;
    const applying = this.#demandOfApplying(signature, args);
    if (fn.tag !== "Var") return this.#demandOf(fn, NO_FIELDS);
    this.#mentions
      .get(fn.name)
      ?.set(expr, args.length === signature?.params.length ? this.#found.surelyWantedOf(expr, wanted) : NO_FIELDS);
    const isFunction = signature !== undefined && signature.params.length > 0;
    if (isFunction || isGlobal(fn.name)) return applying;
    return both(new Map([[fn.name, args.length === 0 ? wanted : NO_FIELDS]]), applying);
  }

  #demandOfApplying(signature: Signature | undefined, args: readonly Expr[]): Demand {
    const { params, demand } = signature && args.length >= signature.params.length ? signature : UNKNOWN;
    const onParameters = params.map((param) => demandOn(demand, param));
    return both(
      without(params, demand),
      this.#demandOfArguments(args, (i) => onParameters[i]),
    );
  }

  /** A lazy argument, of which `wantedOf` gives nothing, is still analysed for the sake of what is inside it. */
  #demandOfArguments(args: readonly Expr[], wantedOf: (i: number) => Fields | undefined): Demand {
    return args.reduce((all: Demand, arg, i) => {
      const wanted = wantedOf(i);
      const demand = this.#demandOf(arg, wanted ?? NO_FIELDS);
      return wanted ? both(all, demand) : all;
    }, NOTHING);
  }

  #signatureOf(name: string): Signature | undefined {
    const imported = this.#definitions.isImported(name) ? this.#definitions.summary(name) : undefined;
    if (!imported) return this.#inScope.get(name);
    const { params, strictIn, strictFields, diverges } = imported;
    const strict = params.flatMap((param, i) => (strictIn?.[i] ? [[param, new Set(strictFields?.[i])] as const] : []));
    return { params, demand: diverges ? EVERYTHING : new Map(strict) };
  }
}

const UNKNOWN: Signature = { params: [], demand: NOTHING };
