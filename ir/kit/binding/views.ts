/**
 * The walks know names, nodes, records and lists of those. A view shows them any other field in those terms: a set as a
 * list, a tuple as a record, and a map as a list of `{ key, value }`.
 */
import { type Field, optionsOf, type Shape } from "../fields.ts";
import type { Production } from "../grammar.ts";
import type { AnyNode } from "../node.ts";
import { mapChildren } from "../traverse.ts";
import { compoundOptions, isScalar } from "../unions.ts";

export type Fields = Readonly<Record<string, unknown>>;

export interface View {
  open(value: unknown): unknown;
  /** `onClash` is told if two keys of a map have become one. */
  close(opened: unknown, original: unknown, onClash: () => void): unknown;
}

/** The shapes below a field's lists, sets and unions. */
export function itemShapes(shape: Shape): Shape[] {
  return optionsOf(shape).flatMap((option) => ("item" in option ? itemShapes(option.item) : [option]));
}

/** The fields that a rule for `each` such item can name. */
export function innerFields(item: Shape): readonly Field[] | undefined {
  if (item.kind === "record") return item.fields;
  if (item.kind === "tuple") return item.items.map((shape, i) => ({ name: String(i), shape }));
  if (item.kind !== "dictionary" && item.kind !== "map") return undefined;
  return [
    { name: "key", shape: item.key },
    { name: "value", shape: item.value },
  ];
}

function isMadeOf(shape: Shape, kind: Shape["kind"]): boolean {
  return optionsOf(shape).every((option) =>
    option.kind === "list" ? isMadeOf(option.item, kind) : option.kind === kind || isScalar(option),
  );
}

/** For a field whose rule looks at its names or its records. Most need no view. */
export function itemsView(shape: Shape): View | undefined {
  if (isMadeOf(shape, "node") || isMadeOf(shape, "record")) return undefined;
  return { open: (value) => open(shape, value), close: (opened, _, onClash) => close(shape, opened, onClash) };
}

function open(whole: Shape, value: unknown): unknown {
  const [shape] = compoundOptions(whole);
  if (typeof value !== "object" || value === null) return value;
  if (shape && "item" in shape) return [...(value as unknown[])].map((item) => open(shape.item, item));
  if (shape?.kind === "tuple") return { ...value };
  if (shape?.kind !== "map" && shape?.kind !== "dictionary") return value;
  return [...(value instanceof Map ? value : Object.entries(value))].map(([key, value]) => ({ key, value }));
}

function close(whole: Shape, opened: unknown, onClash: () => void): unknown {
  const [shape] = compoundOptions(whole);
  if (typeof opened !== "object" || opened === null) return opened;
  if (shape && "item" in shape) {
    const items = (opened as unknown[]).map((item) => close(shape.item, item, onClash));
    return shape.kind === "set" ? new Set(items) : items;
  }
  if (shape?.kind === "tuple") return Object.values(opened);
  if (shape?.kind !== "map" && shape?.kind !== "dictionary") return opened;
  const map = new Map((opened as Fields[]).map(({ key, value }) => [key, value]));
  if (map.size < (opened as Fields[]).length) onClash();
  return shape.kind === "map" ? map : Object.fromEntries(map);
}

/** For a field of any shape in which only the nodes matter: it is the list of them. */
export function childrenView(shape: Shape): View | undefined {
  if (isMadeOf(shape, "node")) return undefined;
  const holder = { children: [{ name: "value", shape }] } as unknown as Production;
  const map = (value: unknown, step: (child: AnyNode) => AnyNode): unknown =>
    mapChildren(holder, { value } as never, step, undefined)["value" as never];
  return {
    open(value) {
      const children: AnyNode[] = [];
      map(value, (child) => {
        children.push(child);
        return child;
      });
      return children;
    },
    close(opened, original) {
      const children = (opened as AnyNode[]).values();
      return map(original, () => children.next().value as AnyNode);
    },
  };
}

/** What a field of `owner` holds, as the walks see it. */
export function contentOf({ name, view }: { name: string; view: View | undefined }, owner: Fields): unknown {
  return view ? view.open(owner[name]) : owner[name];
}
