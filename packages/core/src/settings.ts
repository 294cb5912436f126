import { DEFAULT_ELLIPSIS, DEFAULT_MAX_LENGTH, toLimit } from "./limit.js";
import type { Budget, Strategy } from "./shorten/shorten.js";
import { smart } from "./shorten/smart.js";
import { balanced, proportional } from "./shorten/twoFold.js";
import type { UrlOptions, UrlStrategy } from "./types.js";

/** A caller's arguments, checked and with their defaults. */
export interface Settings extends Budget {
  strategy: Strategy;
  allowedSchemes: readonly string[];
}

export function toSettings(
  maxLength: number = DEFAULT_MAX_LENGTH,
  { strategy = "balanced", ellipsis = DEFAULT_ELLIPSIS, allowedSchemes = [] }: UrlOptions = {},
): Settings {
  return { limit: toLimit(maxLength), strategy: toStrategy(strategy), ellipsis, allowedSchemes };
}

function toStrategy(name: UrlStrategy): Strategy {
  if (name === "balanced") return balanced;
  if (name === "proportional") return proportional;
  if (name === "smart") return smart;
  throw new TypeError('strategy must be "balanced", "proportional" or "smart"');
}
