/** The ways to make a program smaller that keep its types. shrink.ts refuses those that lose a binder. */
import {
  atom,
  BOTTOM,
  type Code,
  type Definition,
  type Module,
  type Phrase,
  SHARED,
  typed,
  UNDEFINED,
} from "./code.ts";
import { observation } from "./observe.ts";
import { simplestTerms } from "./simplest.ts";
import { sameType } from "./types.ts";
import { edited, freeNames, isTerm, liveNodes, type Node, namesOf, nodesOf } from "./walk.ts";

/** Each half of the observations, then all but each quarter, and so on down to all but one. */
export function* fewerObservations(module: Module): Generator<Module> {
  const all = module.observations;
  if (all.length === 1) yield { ...module, observations: [] };
  for (let length = all.length; length > 1; ) {
    length = Math.ceil(length / 2);
    for (let start = 0; start < all.length; start += length)
      yield { ...module, observations: all.toSpliced(start, length) };
  }
}

export function* smallerParts(module: Module): Generator<Module> {
  const nodes = liveNodes(module);
  const mayFail = namesOf("mention", nodes).includes(BOTTOM);
  for (const node of new Set(nodes)) {
    for (const replacement of replacementsOf(node, mayFail))
      yield edited(module, (other) => (other === node ? replacement : undefined));
    if (node.kind === "definition") yield* inlined(module, node, nodes);
  }
  // Any closed subterm, of whatever type, may become all that main observes.
  for (const term of nodes.filter(isTerm)) {
    const statement = freeNames(nodesOf([term])).some(({ origin }) => origin === "local")
      ? undefined
      : observation(term);
    if (statement) yield { ...module, observations: [statement] };
  }
}

function replacementsOf(node: Node, mayFail: boolean): Code[] {
  if (node.kind === "choice") return [node.simpler];
  if (node.kind === "block") return node.layout === "aligned" ? [{ ...node, layout: "braces" }] : [];
  if (node.kind !== "phrase" || !node.typing) return [];
  const { sort, type } = node.typing;
  const inside = nodesOf(node.parts).filter(
    (inner) => inner.kind === "phrase" && inner.typing?.sort === sort && sameType(inner.typing.type, type),
  );
  if (sort === "pattern") return [typed(type, atom`_`, sort), ...inside];
  return [...simplestTerms(type), ...inside, ...(mayFail ? [typed(type, UNDEFINED)] : [])];
}

/** Puts a variable's value in its place, unless that would capture a name, copy a binder or unshare a probe. */
function* inlined(module: Module, definition: Definition, nodes: readonly Node[]): Generator<Module> {
  const value: Phrase | undefined = nodesOf(definition.parts).find(isTerm);
  if (!value) return;
  const inside = nodesOf([value]);
  const free = freeNames(inside);
  const isUse = (node: Node): boolean => isTerm(node) && standsFor(node, definition);
  const mayCapture = namesOf("binder", nodes).some((bound) =>
    free.some((name) => name !== bound && name.spelling === bound.spelling),
  );
  const copiesBinder = nodes.filter(isUse).length > 1 && namesOf("binder", inside).length > 0;
  if (mayCapture || copiesBinder || free.includes(SHARED)) return;
  yield edited(module, (node) => (node === definition ? "" : isUse(node) ? value : undefined));
}

function standsFor({ parts }: Phrase, { name }: Definition): boolean {
  const [only] = parts;
  return parts.length === 1 && typeof only === "object" && only.kind === "mention" && only.name === name;
}
