// Code that runs as it is pasted into an app.
import { describeUrl } from "@url-badge/react";
import { type Choices, strategyOf } from "./cuts.js";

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

/** The props that the controls set on every badge. */
function commonProps({ only, wrap }: Choices): string[] {
  const props = only ? [`only="${only}"`] : [];
  return wrap ? [...props, "wrap"] : props;
}

function strategyProps({ method }: Choices): string[] {
  return method === "balanced" ? [] : [`strategy="${strategyOf(method)}"`];
}

export function codeOfMethod(urls: string[], choices: Choices): string {
  const props = commonProps(choices);
  if (choices.method === "list") return codeOfList(urls, choices, props);
  const limit = `maxLength={${choices.maxLength}}`;
  return codeOfBadge(urls[0], [limit, ...strategyProps(choices), ...props]);
}

export function codeOfFit(urls: string[], choices: Choices): string {
  return codeOfBadge(urls[0], [...strategyProps(choices), "fit", ...commonProps(choices)]);
}
