/**
 * A login that the parser would split, taking one piece for the host and showing the rest as a
 * path: `https://CORP\bob:pw@proxy.example.com`, `https://deploy:p@ss/word@git.example.com`.
 *
 * After the scheme, which is the first group, comes a host with no dot that follows an `@` or ends
 * at a backslash. The match ends at a later `@` before a dotted name or an IP address. An `@` after
 * both a `?` and a `=` is in a parameter's value, and does not count.
 */
export const SPLIT_LOGIN =
  /^([^:]*:[/\\]*)([^/\\?#]*@(?!localhost)[^/\\?#.@[]+(?=[/\\?#])|[^/\\?#.]+\\)([^?]*|[^=]*)(?=@[^/@]*\.\D|@(\d+\.){3})/;
