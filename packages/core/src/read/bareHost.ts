/** `localhost` or an IP address, with any port. */
const LOCAL_HOST = /^(([\w.-]+\.)?localhost|(\d+\.){3}\d+|\[[\da-f:.]+\])(:\d+)?([/?#]|$)/i;
/** A dotted name whose last label is a word, or one word with a port. */
const NAMED_HOST =
  /^(?!\.)([\p{L}\p{M}\w.-]+\.\p{L}[\p{L}\p{M}\d-]+\.?|\p{L}[\w-]+(?=:\d\d))(:\d+)?([/?#]|$)/u;
const PORT_80 = /^[^/?#]*:80([/?#]|$)/;

export function startsWithHost(address: string): boolean {
  return LOCAL_HOST.test(address) || NAMED_HOST.test(address);
}

/** Local servers and bare IP addresses rarely have a certificate, and port 80 never has. */
export function addScheme(address: string): string {
  return (LOCAL_HOST.test(address) || PORT_80.test(address) ? "http://" : "https://") + address;
}
