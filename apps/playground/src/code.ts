// Code that runs as it is pasted into an app.
import { describeUrl } from "@url-badge/react";
import type { Half, Method } from "./cuts.js";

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

function codeOfList(urls: string[], maxLength: number, only: Half): string {
  return fileOf(
    "formatUrlBadges, UrlBadge",
    `const urls = [
${urls.map((url) => `  ${literalOf(url)},\n`).join("")}];
const texts = formatUrlBadges(urls, ${maxLength}${only ? `, { only: "${only}" }` : ""});

export function Example() {
  return (
    <ul>
      {urls.map((url, i) => (
        <li key={i}>
          <UrlBadge url={url} text={texts[i]} />
        </li>
      ))}
    </ul>
  );
}`,
  );
}

export function codeOfMethod(
  urls: string[],
  maxLength: number,
  method: Method,
  only: Half,
): string {
  if (method === "list") return codeOfList(urls, maxLength, only);
  const props = [`maxLength={${maxLength}}`];
  if (method !== "balanced") props.push(`strategy="${method}"`);
  if (only) props.push(`only="${only}"`);
  return codeOfBadge(urls[0], props);
}

export function codeOfFit(urls: string[]): string {
  return codeOfBadge(urls[0], ['strategy="smart"', "fit"]);
}
