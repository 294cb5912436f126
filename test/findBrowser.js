import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const NAMES = {
  chromium: ["chromium", "chromium-browser", "google-chrome"],
  firefox: ["firefox-esr", "firefox"],
  webkit: ["WebKitWebDriver"],
};

/** The browser that `CHROMIUM_PATH`, `FIREFOX_PATH` or `WEBKIT_PATH` names, or else the first on the PATH. */
export function findBrowser(browser) {
  const folders = process.env.PATH.split(delimiter);
  const candidates = NAMES[browser].flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env[`${browser.toUpperCase()}_PATH`] ?? candidates.find(existsSync);
}
