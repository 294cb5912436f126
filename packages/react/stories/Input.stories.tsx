import type { Meta } from "@storybook/react-vite";
import { UrlBadge } from "@url-badge/react";
import { example } from "./shared.js";

export default { title: "Input", component: UrlBadge } satisfies Meta<typeof UrlBadge>;

const NO_LINK = { isLink: false };

export const Pasted = example({ url: "  HTTPS://EXAMPLE.COM/Docs \n" }, "example.com/Docs", {
  title: "HTTPS://EXAMPLE.COM/Docs",
});
export const NoScheme = example({ url: "www.example.com/docs/" }, "www.example.com/docs", {
  title: "https://www.example.com/docs/",
});
export const HostAndPort = example({ url: "localhost:8080/test" }, "localhost:8080/test", {
  title: "http://localhost:8080/test",
});
export const Relative = example({ url: "/docs/start" }, "/docs/start");
export const Mail = example({ url: "mailto:team@example.com" }, "mailto:team@example.com");
export const Phone = example({ url: "tel:+15555550100" }, "tel:+15555550100");
export const LocalFile = example({ url: "file:///docs/a.html" }, "file:///docs/a.html", NO_LINK);
export const GitRemote = example(
  { url: "git@example.com:org/repo.git" },
  "git@example.com:org/repo.git",
  NO_LINK,
);
export const AllowedAppScheme = example(
  { url: "vscode://file/a.ts", allowedSchemes: ["vscode"] },
  "vscode://file/a.ts",
);
export const Script = example({ url: "javascript:alert(1)" }, "javascript:alert(1)", NO_LINK);
export const Password = example({ url: "https://user:secret@example.com/x" }, "example.com/x", {
  title: "https://example.com/x",
});
export const Escapes = example(
  { url: "https://example.org/wiki/%D0%9C%D0%BE%D1%81%D1%82" },
  "example.org/wiki/Мост",
);
export const LonePercentSign = example({ url: "https://example.com/100%" }, "example.com/100%");
export const Emoji = example(
  { url: `https://example.com/${"👩‍🚀🇯🇵".repeat(9)}`, maxLength: 20 },
  "exa...om/👩‍🚀🇯🇵👩‍🚀🇯🇵...👩‍🚀🇯🇵👩‍🚀🇯🇵",
);
export const RightToLeft = example(
  { url: "https://example.com/مقالات/שלום/1" },
  "example.com/مقالات/שלום/1",
);
export const DirectionOverride = example(
  { url: "https://example.com/about%E2%80%AEfdp.exe" },
  "example.com/about%E2%80%AEfdp.exe",
);
export const InternationalHost = example(
  { url: "https://xn--bcher-kva.example/" },
  "bücher.example",
);
export const LookalikeHost = example({ url: "https://аррӏе.com/" }, "xn--80ak6aa92e.com", {
  title: "https://xn--80ak6aa92e.com/",
});
export const LongDataUrl = example(
  { url: `data:image/png;base64,${"A".repeat(5000)}`, maxLength: 40 },
  `data:image/png;base...${"A".repeat(18)}`,
  NO_LINK,
);
