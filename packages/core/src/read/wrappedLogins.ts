// Finds the login of a link that another link wraps, as in `/go?next=https://sam:pw@b.test`.
// The wrapped link may be escaped, and escaped again for each link around it.
import { MASK } from "./mask.js";

const WRAPPED_LOGIN = /* @__PURE__ */ wrappedLoginPattern();

/** Gives `https://***@b.test`. A mask never reaches from one named field into the next. */
export function maskWrappedLogins(text: string): string {
  return text.replace(WRAPPED_LOGIN, `$1${MASK}`);
}

function wrappedLoginPattern(): RegExp {
  const escape = "%(?:25){0,3}";
  const colon = `(?::|${escape}3A)`;
  const at = `(?:@|${escape}40)`;
  // Group 2 is a slash as the wrapped link writes it. A slash that is escaped more is a password's.
  // A web link may have only one, as some servers merge the slashes in a path.
  const start = `((?:${colon}|=)(/|${escape}2F)(?:\\2|(?<=https?:/)))`;
  const slashOrSpace = `\\2|\\s|${escape}(?:20|0)`;
  // A parameter may follow a host with no slash, as in `//db;user=sam@example.com`.
  const parameter = `(?:;|${escape}(?:26|3[BF]))\\w+(?:=|${escape}3D)`;
  const beforePath = `(?:(?!${slashOrSpace}|${parameter})[^/?#&,+])`;
  const port = `\\d+(?!${beforePath})`;
  // A password can hold any character, but it ends where the next field or the next link starts.
  const password = `(?!${slashOrSpace}|${port})(?:(?!&[^&=@]*=|\\1).)*?(?=${at})`;
  const user = `(?:[\\w.-]|${at})*`;
  return new RegExp(
    `${start}(?!${at})(?:${user}${colon}${password})?${beforePath}*(?=${at})`,
    "gi",
  );
}
