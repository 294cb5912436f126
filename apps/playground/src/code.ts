// Code that runs as it is pasted into an app.
import { describeUrl } from "@url-badge/react";
import type { Choices, Method } from "./cuts.js";

/** The title is the URL without its login, which does not belong in source code. */
const literalOf = (url = "") => JSON.stringify(describeUrl(url).title);

function fileOf(imports: string, body: string): string {
  return `import { ${imports} } from "@url-badge/react";\nimport "@url-badge/react/styles.css";\n\n${body}`;
}

function codeOfBadge(url: string | undefined, props: string[]): string {
  const literal = literalOf(url);
  const lines = [`url=${/[\\&]/.test(literal) ? `{${literal}}` : literal}`, ...props];
  const badge = `<UrlBadge\n${lines.map((line) => `      ${line}\n`).join("")}    />`;
  return fileOf("UrlBadge", `export function Example() {\n  return (\n    ${badge}\n  );\n}`);
}

function codeOfList(urls: string[], { maxLength, only, exact }: Choices, props: string[]): string {
  const options = [only && `only: "${only}"`, exact && "exact: true"].filter(Boolean).join(", ");
  return fileOf(
    "formatUrlBadges, UrlBadge",
    `const urls = [
${urls.map((url) => `  ${literalOf(url)},\n`).join("")}];
const texts = formatUrlBadges(urls, ${maxLength}${options && `, { ${options} }`});

export function Example() {
  return (
    <ul>
      {urls.map((url, i) => (
        <li key={i}>
          <UrlBadge ${["url={url}", "text={texts[i]}", ...props].join(" ")} />
        </li>
      ))}
    </ul>
  );
}`,
  );
}

export function codeOfMethod(
  urls: string[],
  method: Method,
  choices: Choices,
  wrap: boolean,
): string {
  const props = [];
  if (choices.only) props.push(`only="${choices.only}"`);
  if (wrap) props.push("wrap");
  if (method === "list") return codeOfList(urls, choices, props);
  if (method !== "balanced") props.unshift(`strategy="${method}"`);
  return codeOfBadge(urls[0], [`maxLength={${choices.maxLength}}`, ...props]);
}

export function codeOfFit(urls: string[]): string {
  return codeOfBadge(urls[0], ['strategy="smart"', "fit"]);
}
