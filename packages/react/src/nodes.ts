import { Children, cloneElement, Fragment, isValidElement, type ReactNode } from "react";

const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

/** Whether a node is sure to draw nothing. What a component draws cannot be known. */
export function isBlank(node: ReactNode): boolean {
  return everyLeaf(node, (leaf) => typeof leaf === "string" && !VISIBLE.test(leaf));
}

/** Whether a node is sure to draw no element. */
export function isText(node: ReactNode): boolean {
  return everyLeaf(node, (leaf) => typeof leaf !== "object");
}

/**
 * Changes each string in a node. `Children.map` opens iterables, and waits for promises and lazy
 * nodes. A component is left alone, as it may expect anything of its children.
 */
export function mapText(node: ReactNode, change: (text: string) => string): ReactNode {
  if (typeof node === "string") return change(node);
  return Children.map(node, (child) => {
    if (typeof child === "string") return change(child);
    if (!isValidElement<{ children?: ReactNode }>(child)) return child;
    const isComponent = typeof child.type !== "string" && child.type !== Fragment;
    return isComponent ? child : cloneElement(child, {}, mapText(child.props.children, change));
  });
}

function everyLeaf(node: ReactNode, test: (leaf: ReactNode) => boolean): boolean {
  if (node == null || typeof node === "boolean") return true;
  if (Array.isArray(node)) return node.every((child) => everyLeaf(child, test));
  const isFragment = isValidElement<{ children?: ReactNode }>(node) && node.type === Fragment;
  return isFragment ? everyLeaf(node.props.children, test) : test(node);
}
