import type { Meta } from "@storybook/react-vite";
import { UrlBadge } from "@url-badge/react";
import { example } from "./shared.js";

export default { title: "Input", component: UrlBadge } satisfies Meta<typeof UrlBadge>;

const NO_LINK = { isLink: false };

/** The spaces and the line break around a pasted URL are ignored, and its host is shown in lower case. */
export const Pasted = example({ url: "  HTTPS://EXAMPLE.COM/Docs \n" }, "example.com/Docs", {
  title: "HTTPS://EXAMPLE.COM/Docs",
});
export const NoScheme = example({ url: "www.example.com/docs/" }, "www.example.com/docs", {
  title: "https://www.example.com/docs/",
});
/** A local server rarely has a certificate, so this links to `http`. */
export const HostAndPort = example({ url: "localhost:8080/test" }, "localhost:8080/test", {
  title: "http://localhost:8080/test",
});
export const Relative = example({ url: "/docs/start" }, "/docs/start");
export const Mail = example({ url: "mailto:team@example.com" }, "mailto:team@example.com");
export const Phone = example({ url: "tel:+15555550100" }, "tel:+15555550100");
/** This is no link. Only the web, `mailto:`, `tel:` and relative URLs are linked, unless you allow more. */
export const LocalFile = example({ url: "file:///docs/a.html" }, "file:///docs/a.html", NO_LINK);
/** A browser cannot open this, so it is shown as plain text. */
export const GitRemote = example(
  { url: "git@example.com:org/repo.git" },
  "git@example.com:org/repo.git",
  NO_LINK,
);
/** `allowedSchemes` makes an app's address a link. */
export const AllowedAppScheme = example(
  { url: "vscode://file/a.ts", allowedSchemes: ["vscode"] },
  "vscode://file/a.ts",
);
/** A script is never a link, even if `allowedSchemes` names it. */
export const Script = example({ url: "javascript:alert(1)" }, "javascript:alert(1)", NO_LINK);
/** A login is in neither the text nor the title. The link keeps it, so that it still opens. */
export const Password = example({ url: "https://user:secret@example.com/x" }, "example.com/x", {
  title: "https://example.com/x",
});
export const Escapes = example(
  { url: "https://example.org/wiki/%D0%9C%D0%BE%D1%81%D1%82" },
  "example.org/wiki/Мост",
);
/** A percent sign that starts no escape is shown as it is. */
export const LonePercentSign = example({ url: "https://example.com/100%" }, "example.com/100%");
/** Each emoji counts as one character, and none is split. At this length, the default cuts the host too. */
export const Emoji = example(
  { url: `https://example.com/${"👩‍🚀🇯🇵".repeat(9)}`, maxLength: 20 },
  "exa...om/👩‍🚀🇯🇵👩‍🚀🇯🇵...👩‍🚀🇯🇵👩‍🚀🇯🇵",
);
/** Each Arabic or Hebrew word reads from the right, but the segments keep their order. */
export const RightToLeft = example(
  { url: "https://example.com/مقالات/שלום/1" },
  "example.com/مقالات/שלום/1",
);
/** This escape is not decoded. It would turn the text around, and the file would read as `aboutexe.pdf`. */
export const DirectionOverride = example(
  { url: "https://example.com/about%E2%80%AEfdp.exe" },
  "example.com/about%E2%80%AEfdp.exe",
);
/** Punycode is decoded where the name cannot pose as another. */
export const InternationalHost = example(
  { url: "https://xn--bcher-kva.example/" },
  "bücher.example",
);
/** These Cyrillic letters pose as `apple.com`, so the badge shows their ASCII form, called Punycode. */
export const LookalikeHost = example({ url: "https://аррӏе.com/" }, "xn--80ak6aa92e.com", {
  title: "https://xn--80ak6aa92e.com/",
});
/** A `data:` URL is never a link. It has no host, so it is cut in its middle. */
export const LongDataUrl = example(
  { url: `data:image/png;base64,${"A".repeat(5000)}`, maxLength: 40 },
  `data:image/png;base...${"A".repeat(18)}`,
  NO_LINK,
);
