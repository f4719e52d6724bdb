/** Building elements. Strings always become text nodes, so nothing in a program is read as markup. */
export type Child = Node | string | readonly Child[];

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  const append = (child: Child): void => {
    if (typeof child === "string" || child instanceof Node) made.append(child);
    else child.forEach(append);
  };
  append(children);
  return made;
}

/** Ties an element to a source line, so that pointing at either lights up both. */
export function fromLine<E extends HTMLElement | SVGElement>(line: number, made: E): E {
  if (line > 0) made.dataset.line = String(line);
  return made;
}

export function fold(summary: Child, isOpen: boolean, ...children: Child[]): HTMLDetailsElement {
  return Object.assign(element("details", "", element("summary", "", summary), children), { open: isOpen });
}
