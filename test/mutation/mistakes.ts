/** Every small mistake that can be made in a file. They are made in its JavaScript, so they need not be well typed. */
import { parse } from "acorn";

const OTHER_OPERATOR = { "<": "<=", "<=": "<", ">": ">=", ">=": ">", "+": "-", "-": "+", "===": "!==", "!==": "===" };
const OTHER_METHOD = {
  some: "every",
  every: "some",
  reduceRight: "reduce",
  reduce: "reduceRight",
  min: "max",
  max: "min",
};
/** These say what a pass is, or word its messages. The judge looks at neither. */
const HEADING = new Set(["name", "from", "to", "summary", "rule", "optional", "idempotent", "checkpoint", "reliesOn"]);
const WORDING = new Set(["remark", "error", "warn", "abort", "recover", "fail", "fresh"]);

const methodOf = (node) => (node.type === "CallExpression" ? (node.callee.property ?? node.callee).name : undefined);
const isPassDefinition = (node) => /^define\w*Pass$/.test(node?.callee?.name ?? "");
const isValue = (node) => !/Function|Spread/.test(node.type) && !/ /.test(node.value ?? "");

/** What a node could be instead. */
function slipsIn(node, parent, text) {
  const slips = [];
  const within = (part, other) =>
    text(node).slice(0, part.start - node.start) + other + text(node).slice(part.end - node.start);
  const swapped = (a, b) => within({ start: a.start, end: b.end }, `${text(b)}, ${text(a)}`);
  const method = methodOf(node);
  const isTest = parent?.test === node && /^(If|Conditional)/.test(parent.type);
  if (isTest) slips.push(["negate a test", `!(${text(node)})`]);
  if (node.type === "LogicalExpression")
    slips.push(["drop an operand", `(${text(node.left)})`], ["drop an operand", `(${text(node.right)})`]);
  if (
    node.type === "BinaryExpression" &&
    Object.hasOwn(OTHER_OPERATOR, node.operator) &&
    !(isTest && /==/.test(node.operator))
  )
    slips.push([
      "change an operator",
      within(
        { start: node.left.end, end: node.right.start },
        text({ start: node.left.end, end: node.right.start }).replace(node.operator, OTHER_OPERATOR[node.operator]),
      ),
    ]);
  if (node.type === "Literal" && typeof node.value === "number")
    slips.push(["change a constant", String(node.value + 1)]);
  if (node.type === "Literal" && typeof node.value === "boolean")
    slips.push(["change a constant", String(!node.value)]);
  if (Object.hasOwn(OTHER_METHOD, method) && node.callee.property)
    slips.push(["call another method", within(node.callee.property, OTHER_METHOD[method])]);
  if (["filter", "slice", "toReversed", "toSorted"].includes(method) && node.callee.object)
    slips.push(["drop a call", text(node.callee.object)]);
  if (method === "map" || method === "flatMap") slips.push(["reverse a list", `${text(node)}.toReversed()`]);
  const items = node.type === "ArrayExpression" ? node.elements : method && !node.callee.object ? node.arguments : [];
  const [a, b] = items.slice(-2);
  if (b && (node.elements || (isValue(a) && isValue(b))) && text(a) !== text(b))
    slips.push(["swap two items", swapped(a, b)]);
  if (node.type === "ArrayExpression" && items.length > 0) slips.push(["drop an item", `${text(node)}.slice(0, -1)`]);
  return slips;
}

/** A case may also hand its node back as it came, or be taken for a case that deletes it. */
function slipsInCase({ key, method }) {
  return method
    ? []
    : [
        ["leave a form alone", `${key.name}: (node) => node`],
        ["delete a form", `${key.name}: () => []`],
      ];
}

export function mistakesIn(code) {
  const text = ({ start, end }) => code.slice(start, end);
  const found = [];
  const visit = (node, path) => {
    const [parent, grandparent] = path;
    if (node.type === "Property" && isPassDefinition(grandparent) && HEADING.has(node.key.name)) return;
    if (/^(Import|Throw|TemplateLiteral)/.test(node.type) || node.operator === "void" || WORDING.has(methodOf(node)))
      return;
    const isCase = node.type === "Property" && grandparent?.key?.name === "cases";
    for (const [kind, after] of isCase ? slipsInCase(node) : slipsIn(node, parent, text)) {
      const declaration = path.at(-2).declaration ?? path.at(-2);
      const owner = (declaration.declarations?.[0] ?? declaration).id?.name;
      const mutated = code.slice(0, node.start) + after + code.slice(node.end);
      found.push({ kind, before: text(node), after, code: mutated, isCrude: isCase, start: node.start, owner });
    }
    for (const child of Object.values(node).flat()) if (typeof child?.type === "string") visit(child, [node, ...path]);
  };
  visit(parse(code, { ecmaVersion: "latest", sourceType: "module" }), []);
  return found;
}
