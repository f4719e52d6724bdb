/** Whether a node of one production can pass, unchanged, for a node of another. */
import { type Field, optionsOf, type Shape } from "./fields.ts";

/** Whether a child of the sort `from` may stand where any of the sorts `to` belongs. */
export type SortFits = (from: string, to: readonly string[]) => boolean;

export function fieldsFit(from: readonly Field[], to: readonly Field[], sortFits: SortFits): boolean {
  const isKept = ({ name, shape }: Field): boolean =>
    to.some((field) => field.name === name && fits(shape, field.shape, sortFits));
  const isSupplied = ({ name, shape }: Field): boolean =>
    shape.kind === "optional" || from.some((field) => field.name === name);
  return from.every(isKept) && to.every(isSupplied);
}

function fits(from: Shape, to: Shape, sortFits: SortFits): boolean {
  if (from.kind === "node" && to.kind === "node") return sortFits(from.sort, [to.sort]);
  const allowed = optionsOf(to);
  if (allowed.some(({ kind }) => kind === "data")) return true;
  const sorts = allowed.flatMap((option) => (option.kind === "node" ? [option.sort] : []));
  const allows = (scalar: unknown): boolean =>
    allowed.some((to) => to.kind === typeof scalar || (to.kind === "enum" && to.choices.includes(scalar as never)));
  return optionsOf(from).every((option) => {
    if (option.kind === "node") return sortFits(option.sort, sorts);
    if (option.kind === "enum") return option.choices.every(allows);
    if (option.kind === "boolean") return allows(true) && allows(false);
    return allowed.some((other) => optionFits(option, other, sortFits));
  });
}

function optionFits(from: Shape, to: Shape, sortFits: SortFits): boolean {
  switch (from.kind) {
    case "list":
    case "set":
      return to.kind === from.kind && fits(from.item, to.item, sortFits);
    case "tuple":
      if (to.kind === "list") return from.items.every((item) => fits(item, to.item, sortFits));
      if (to.kind !== "tuple" || to.items.length !== from.items.length) return false;
      return from.items.every((item, i) => fits(item, to.items[i] as Shape, sortFits));
    case "record":
      return to.kind === "record" && fieldsFit(from.fields, to.fields, sortFits);
    case "dictionary":
    case "map":
      return to.kind === from.kind && fits(from.key, to.key, sortFits) && fits(from.value, to.value, sortFits);
    default:
      return from.kind === to.kind;
  }
}
