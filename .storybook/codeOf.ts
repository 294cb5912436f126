// Prints what a story draws with the args of the moment, as a file that runs when it is pasted.
import type { StoryContext } from "@storybook/react-vite";
import { UrlBadge } from "@url-badge/react";
import { UrlBadge as LiteBadge } from "@url-badge/react/lite";
import { Children, isValidElement, type ReactElement, type ReactNode } from "react";

type Element = ReactElement<{ children?: ReactNode; style?: object }>;

/** JSX would read any other character as an entity, as an escape or as syntax. */
const PLAIN = /^[^"&<>{}\\\p{C}]*$/u;
const LINE_LENGTH = 80;

export function codeOf(source: string, context: StoryContext): string {
  // A story may bring a whole file, and a docs page passes the result through here again.
  if (source.startsWith("import ")) return source;
  const drawn = context.originalStoryFn(context.args, context) as ReactNode;
  const elements = withoutLayout(drawn).map(print);
  const jsx = elements.length > 1 ? ["<>", ...indent(elements.flat()), "</>"] : elements.flat();
  const isLite = isValidElement(drawn) && drawn.type === LiteBadge;
  return [
    `import { UrlBadge } from "@url-badge/react${isLite ? "/lite" : ""}";`,
    `import "@url-badge/react/${isLite ? "lite" : "styles"}.css";`,
    "",
    "export function Example() {",
    ...indent(["return (", ...indent(jsx), ");"]),
    "}",
  ].join("\n");
}

/** The badges, and any box with a style of its own, which may set their width or their look. */
function withoutLayout(node: ReactNode): Element[] {
  return Children.toArray(node).flatMap((child) => {
    if (!isValidElement<Element["props"]>(child)) return [];
    return isBadge(child) || child.props.style ? child : withoutLayout(child.props.children);
  });
}

function isBadge({ type }: Element): boolean {
  return type === UrlBadge || type === LiteBadge;
}

function print(node: ReactNode): string[] {
  if (!isValidElement<Element["props"]>(node)) return [`{${JSON.stringify(node)}}`];
  const { children, ...props } = node.props;
  const name = isBadge(node) ? "UrlBadge" : node.type;
  const attributes = Object.entries(props).flatMap(printAttribute);
  const inside = Children.toArray(children).flatMap(print);
  const end = inside.length > 0 ? ">" : "/>";
  const oneLine = [`<${name}`, ...attributes].join(" ") + (inside.length > 0 ? end : ` ${end}`);
  const tag =
    oneLine.length > LINE_LENGTH || attributes.some(isIndented)
      ? [`<${name}`, ...indent(attributes), end]
      : [oneLine];
  return inside.length > 0 ? [...tag, ...indent(inside), `</${name}>`] : tag;
}

function printAttribute([name, value]: [string, unknown]): string[] {
  if (value === undefined) return [];
  if (value === true) return [name];
  if (typeof value === "string" && PLAIN.test(value)) return [`${name}="${value}"`];
  if (isValidElement(value)) return [`${name}={`, ...indent(print(value)), "}"];
  if (name === "style") return printStyle(value as object);
  return [`${name}={${JSON.stringify(value)}}`];
}

function printStyle(style: object): string[] {
  const rules = Object.entries(style).map(
    ([name, value]) => `${name.startsWith("--") ? `"${name}"` : name}: ${JSON.stringify(value)}`,
  );
  // React's type for a style knows no variables.
  const end = rules.some((rule) => rule.startsWith('"--')) ? "} as React.CSSProperties}" : "}}";
  const oneLine = `style={{ ${rules.join(", ")} ${end}`;
  if (oneLine.length <= LINE_LENGTH) return [oneLine];
  return ["style={{", ...indent(rules.map((rule) => `${rule},`)), end];
}

function isIndented(line: string): boolean {
  return line.startsWith(" ");
}

function indent(lines: string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
