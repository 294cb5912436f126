import { formatUrlBadges } from "../src/index.js";
import { lengthOf } from "./helpers.js";

const EXACT = { exact: true };
const SOURCES = [
  ["google", "cpc"],
  ["google", "display"],
  ["facebook", "social"],
  ["facebook", "paid_social"],
  ["newsletter", "email"],
];

const campaigns = SOURCES.flatMap(([source, medium]) =>
  ["spring_sale", "summer_launch", "black_friday"].flatMap((campaign) =>
    ["hero", "footer"].map(
      (content) =>
        `https://www.acme.com/pricing?utm_source=${source}&utm_medium=${medium}&utm_campaign=${campaign}&utm_content=${content}`,
    ),
  ),
);

/** Made-up lists of the kinds that dashboards show. */
export const LISTS = {
  campaigns: { urls: campaigns, options: EXACT },
  reference: {
    urls: [
      "Date",
      "Date/getYear",
      "Date/getUTCDay",
      "Date/getDay",
      "Date/toJSON",
      "URL/toJSON",
    ].map(
      (page) => `https://developer.example.org/en-US/docs/Web/Reference/Global_Objects/${page}`,
    ),
  },
  redirects: {
    urls: [
      "https://example.com/blog/why-i-switched-to-a-smaller-phone",
      "https://example.com/blog/why-i-switched-to-a-smaller-phone/",
      "http://www.example.com/blog/why-i-switched-to-a-smaller-phone",
      "https://example.com/blog/2019/why-i-switched-to-a-smaller-phone",
    ],
    options: EXACT,
  },
  reports: {
    urls: ["2025/emea", "2025/apac", "2026/emea", "2026/apac"].map(
      (part) => `https://example.com/reports/${part}/revenue/by-product/quarterly-summary.pdf`,
    ),
  },
  headings: {
    urls: ["", "#install", "#install-on-linux", "#set-up-a-proxy", "#set-up-a-mirror"].map(
      (heading) => `https://docs.example.com/guides/administration/getting-started${heading}`,
    ),
  },
};

/** For each row, whether another page has its text, or its text could be a cut of another page's. */
export function unclearRows(urls, texts, options) {
  const ellipsis = options?.ellipsis ?? "...";
  const asPage = (text) => (options?.exact ? text : text.replace(/^www\./, ""));
  const wholes = urls.map((url) => asPage(formatUrlBadges([url], Infinity, options)[0]));
  return texts.map((text, i) => {
    const pattern = patternOf(asPage(text), ellipsis);
    return wholes.some(
      (whole, k) => whole !== wholes[i] && (texts[k] === text || pattern.test(whole)),
    );
  });
}

/**
 * Whether a text is its URL's own, with an ellipsis for each cut. A host or a mail address gets its
 * room first, so it stands alone if it leaves none for an ellipsis.
 */
export function isTrueCut(text, url, maxLength, options) {
  const ellipsis = options?.ellipsis ?? "...";
  const asPage = (shown) => (options?.exact ? shown : shown.replace(/^www\./, ""));
  const whole = asPage(formatUrlBadges([url], Infinity, options)[0]);
  const [first] = /^mailto:[^?]*|^(\w+:\/\/)?[^/?#]*/.exec(whole);
  // A highlight is part of the page only where it tells two rows apart.
  const highlight = decodeURI(/#?:~:.*/.exec(url)?.[0] ?? "");
  const pages = [whole, whole + highlight];
  if (lengthOf(first + ellipsis) > maxLength || first.endsWith(".")) pages.push(first);
  return pages.some((page) => patternOf(asPage(text), ellipsis).test(page));
}

/** Matches what a text could be a cut of. */
function patternOf(text, ellipsis) {
  const pieces = text.split(ellipsis).map((piece) => piece.replace(/\W/g, "\\$&"));
  return new RegExp(`^${pieces.join(".+")}$`, "s");
}
