import { existsSync, readFileSync } from "node:fs";

const FILE = "/usr/share/publicsuffix/public_suffix_list.dat";

/** The text of the Public Suffix List, where Debian's `publicsuffix` is installed, as it is in CI. */
export const SUFFIX_LIST = existsSync(FILE) ? readFileSync(FILE, "utf8") : undefined;
