import { DEFAULT_MAX_LENGTH, toEllipsis, toLimit } from "../base/limit.js";
import type { UrlOptions, UrlStrategy } from "../base/types.js";
import { smart } from "./smart.js";
import type { Strategy } from "./strategy.js";
import { balanced, proportional } from "./twoFold.js";

/** A caller's arguments, checked and with their defaults. */
export interface Settings {
  limit: number;
  ellipsis: string;
  strategy: Strategy;
  only: UrlOptions["only"];
  stripWww: UrlOptions["stripWww"];
  allowedSchemes: readonly string[];
}

const NO_SCHEMES: readonly string[] = [];

export function toSettings(
  maxLength: number = DEFAULT_MAX_LENGTH,
  options?: UrlOptions | null,
): Settings {
  return {
    limit: toLimit(maxLength),
    ellipsis: toEllipsis(options?.ellipsis),
    strategy: toStrategy(options?.strategy ?? "balanced"),
    only: toHalf(options?.only),
    stripWww: options?.stripWww,
    allowedSchemes: options?.allowedSchemes ?? NO_SCHEMES,
  };
}

function toStrategy(name: UrlStrategy): Strategy {
  if (name === "balanced") return balanced;
  if (name === "proportional") return proportional;
  if (name === "smart") return smart;
  throw new TypeError('strategy must be "balanced", "proportional" or "smart"');
}

function toHalf(only: UrlOptions["only"]): UrlOptions["only"] {
  if (only == null || only === "host" || only === "path") return only;
  throw new TypeError('only must be "host" or "path"');
}
