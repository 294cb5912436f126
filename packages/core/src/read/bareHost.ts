/** `localhost` or an IP address, with any port. */
const LOCAL_HOST = /^(([\w.-]+\.)?localhost|(\d+\.){3}\d+|\[[\da-f:.]+\])(:\d+)?([/?#]|$)/i;
/** A dotted name whose last label is a word, or one word with a port. */
const NAMED_HOST =
  /^(?!\.)([\p{L}\p{M}\w.-]+\.\p{L}[\p{L}\p{M}\d-]+\.?|\p{L}[\w-]+(?=:\d\d))(:\d+)?([/?#]|$)/u;
/** A name that ends in a common file type. None of these is a top-level domain, as `md` and `sh` are. */
const FILE_NAME =
  /^[^/?#]*\.(html?|php|aspx?|jsp|css|[jt]s|json|xml|txt|csv|pdf|docx?|xlsx?|png|jpe?g|gif|svg|exe)(:\d+)?([/?#]|$)/i;
/** Browsers take `/\host` for `//host`. */
export const SCHEME_RELATIVE = /^\/[/\\]+/;
/** A field that was prefilled with a scheme, and a whole URL pasted after it. */
export const SPARE_SCHEME = /^https?:\/\/ ?(?=https?:\/\/)/i;
const PORT = /^[^/?#]*:(\d+)([/?#]|$)/;
/** How much of a text is read for its host. No host is longer, and a huge text stays quick. */
const HOST_SEARCH_LENGTH = 4096;

export function startsWithHost(address: string): boolean {
  const start = address.slice(0, HOST_SEARCH_LENGTH);
  return LOCAL_HOST.test(start) || (NAMED_HOST.test(start) && !FILE_NAME.test(start));
}

/** Local servers and bare IP addresses rarely have a certificate, but ports 80 and 443 settle it. */
export function addScheme(address: string): string {
  const port = PORT.exec(address)?.[1];
  const isHttp = port === "80" || (port !== "443" && LOCAL_HOST.test(address));
  return (isHttp ? "http://" : "https://") + address;
}
