/** Looking through a tree of code, and editing it. */
import type { Code, Module, Name, Phrase } from "./code.ts";

export type Node = Exclude<Code, string>;

/** The names that the program mentions, starting from main and going into whatever is there on demand. */
export function wantedNames({ declarations, observations }: Module): Set<Name> {
  const wanted = new Set<Name>();
  const waiting = new Map<Name, Code[]>();
  const visit = (code: Code): void => {
    if (typeof code === "string") return;
    if (code.kind === "on-demand" && !wanted.has(code.name)) {
      waiting.set(code.name, [...(waiting.get(code.name) ?? []), code]);
    } else if (code.kind === "mention" && !wanted.has(code.name)) {
      wanted.add(code.name);
      waiting.get(code.name)?.forEach(visit);
    } else if ("parts" in code) code.parts.forEach(visit);
  };
  [declarations, ...observations].forEach(visit);
  return wanted;
}

/** Parents come first. With `wanted`, code that is not in demand is passed over. */
export function nodesOf(roots: readonly Code[], wanted?: ReadonlySet<Name>): Node[] {
  const nodes: Node[] = [];
  const visit = (code: Code): void => {
    if (typeof code === "string" || (code.kind === "on-demand" && wanted?.has(code.name) === false)) return;
    nodes.push(code);
    if ("parts" in code) code.parts.forEach(visit);
  };
  roots.forEach(visit);
  return nodes;
}

export function liveNodes(module: Module): Node[] {
  return nodesOf([module.declarations, ...module.observations], wantedNames(module));
}

export function namesOf(kind: "mention" | "binder", nodes: readonly Node[]): Name[] {
  return nodes.flatMap((node) => (node.kind === kind ? [node.name] : []));
}

/** The names that these nodes mention and do not bind. */
export function freeNames(nodes: readonly Node[]): Name[] {
  const bound = new Set(namesOf("binder", nodes));
  return namesOf("mention", nodes).filter((name) => !bound.has(name));
}

export function isTerm(node: Node): node is Phrase & Required<Pick<Phrase, "typing">> {
  return node.kind === "phrase" && node.typing?.sort === "term";
}

/** Replaces each node for which `edit` has a replacement. */
export function edited(module: Module, edit: (node: Node) => Code | undefined): Module {
  const visit = (code: Code): Code => {
    if (typeof code === "string") return code;
    const replacement = edit(code);
    if (replacement !== undefined || !("parts" in code)) return replacement ?? code;
    const parts = code.parts.map(visit);
    return parts.every((part, index) => part === code.parts[index]) ? code : { ...code, parts };
  };
  return { declarations: visit(module.declarations), observations: module.observations.map(visit) };
}
