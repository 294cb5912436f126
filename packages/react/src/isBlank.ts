import { Fragment, isValidElement, type ReactNode } from "react";

const VISIBLE = /[^\s\p{Cc}\p{DI}\u2800]/u;

/** Whether a node is sure to draw nothing. What a component draws cannot be known. */
export function isBlank(node: ReactNode): boolean {
  if (node == null || typeof node === "boolean") return true;
  if (typeof node === "string") return !VISIBLE.test(node);
  if (Array.isArray(node)) return node.every(isBlank);
  const isFragment = isValidElement<{ children?: ReactNode }>(node) && node.type === Fragment;
  return isFragment && isBlank(node.props.children);
}
