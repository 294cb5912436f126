/** A scheme has two characters or more, as one letter before a colon is a Windows drive. */
export const SCHEME = /^[a-z][a-z\d+.-]+(?=:)/i;
export const RELATIVE = /^(\.{0,2}\/|[?#])/;
const LINKED = /^(https?|mailto|tel)$/;
const NEVER_LINKED = /^(javascript|vbscript|data)$/;
/** Schemes whose addresses look like `host:port` or `user:password@host`. */
const ADDRESSING = /^(sms|sips?|xmpp|acct|pkg|npm|jsr)$/;

export function schemeOf(address: string): string {
  return SCHEME.exec(address)?.[0].toLowerCase() ?? "";
}

/** Such as `mailto:`, or nothing where there is no scheme. */
export function schemeWithColon(address: string): string {
  const scheme = schemeOf(address);
  return scheme && `${scheme}:`;
}

/** Whether a title is a reference into the page's own site. Two slashes would start a host. */
export function isRelative(title: string): boolean {
  const start = RELATIVE.exec(title)?.[0];
  return start !== undefined && !(start.endsWith("/") && title[start.length] === "/");
}

export function isWeb(scheme: string): boolean {
  return scheme === "https" || scheme === "http";
}

/** The schemes whose hosts the URL Standard reads as names or addresses on a network. */
export function isNetwork(scheme: string): boolean {
  return isWeb(scheme) || ["ws", "wss", "ftp"].includes(scheme);
}

export function isLinked(scheme: string, allowedSchemes: readonly string[]): boolean {
  return (
    scheme !== "" &&
    !NEVER_LINKED.test(scheme) &&
    (LINKED.test(scheme) || allowedSchemes.some((name) => schemeOf(name + ":") === scheme))
  );
}

/** Whether a word before a colon is surely a scheme, and not a host's or a user's name. */
export function isWellKnown(scheme: string): boolean {
  return NEVER_LINKED.test(scheme) || ADDRESSING.test(scheme) || LINKED.test(scheme);
}

/** The same, where the caller may name more schemes. */
export function isKnown(scheme: string, allowedSchemes: readonly string[]): boolean {
  return isWellKnown(scheme) || isLinked(scheme, allowedSchemes);
}
