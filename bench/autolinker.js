// Autolinker's own stripping, decoding and "smart" cut, for a link that counts as already detected.
import { UrlMatch } from "autolinker";
import { truncateSmart } from "autolinker/dist/commonjs/truncate/truncate-smart.js";

export function autolinkerMatch(url) {
  return new UrlMatch({
    matchedText: url,
    url,
    stripPrefix: { scheme: true, www: true },
    stripTrailingSlash: true,
    decodePercentEncoding: true,
  });
}

export function autolinkerCut(match, maxLength) {
  return truncateSmart(match.getAnchorText(), maxLength, "...");
}
