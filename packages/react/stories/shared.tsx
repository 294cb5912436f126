import type { StoryObj } from "@storybook/react-vite";
import type { ReactElement, ReactNode } from "react";
import { expect } from "storybook/test";
import {
  DEFAULT_MAX_LENGTH,
  describeUrl,
  truncateMiddle,
  type UrlBadge,
  type UrlBadgeProps,
} from "@url-badge/react";
import { endCut } from "./endCut.js";

export type Story = StoryObj<typeof UrlBadge>;

export * from "./urls.js";

export const LENGTHS = [30, 40, 55, 70];

/** For a story that draws a file as it is: it offers that file's code, and no controls. */
export function showing(code: string): Story["parameters"] {
  return { docs: { source: { code, language: "tsx" } }, controls: { disable: true } };
}

/** A story's test holds for its own args. Storybook keeps a visitor's, and plays it again. */
export function withStockArgs(play: NonNullable<Story["play"]>): NonNullable<Story["play"]> {
  return async (context) => {
    const isStock = JSON.stringify(context.unmappedArgs) === JSON.stringify(context.initialArgs);
    if (isStock) await play(context);
  };
}

/** A story of one badge, which asserts its text, its title and whether it is a link. */
export function example(
  args: UrlBadgeProps,
  text: string,
  { title = String(args.url), isLink = true } = {},
): Story {
  return {
    args,
    decorators: [
      (Story, { args }) => (
        <Example {...args}>
          <Story />
        </Example>
      ),
    ],
    play: withStockArgs(async ({ canvas }) => {
      const badge = canvas.getByTitle(title);
      await expect(badge.textContent).toBe(text);
      await expect(canvas.queryByRole("link", { name: text })).toBe(isLink ? badge : null);
    }),
  };
}

/** Shows what went in beside what came out. */
function Example({
  url,
  maxLength,
  fit,
  children,
}: UrlBadgeProps & { children: ReactNode }): ReactElement {
  const input = JSON.stringify(url ?? "");
  return (
    <dl className="example">
      <dt>url</dt>
      <dd>
        <code dir="ltr">{truncateMiddle(input, 160, " … ")}</code>
      </dd>
      <dt>maxLength</dt>
      <dd>
        <code>{maxLength ?? (fit ? "10,000" : DEFAULT_MAX_LENGTH)}</code>
      </dd>
      <dt>result</dt>
      <dd>{children}</dd>
    </dl>
  );
}

/** What plain truncation leaves. In a narrow box, it too loses its end. */
export function EndCut({ url, maxLength = DEFAULT_MAX_LENGTH }: UrlBadgeProps): ReactElement {
  const { text } = describeUrl(url, Infinity, { strategy: "smart" });
  return <span className="end-cut">{endCut(text, maxLength)}</span>;
}

export function Rows({
  caption,
  children,
}: {
  caption?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <table className="rows">
      {caption && (
        <caption>
          <code>{caption}</code>
        </caption>
      )}
      <tbody>{children}</tbody>
    </table>
  );
}

export function Row({ name, children }: { name: ReactNode; children: ReactNode }): ReactElement {
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{children}</td>
    </tr>
  );
}

export const globe = (
  <svg viewBox="0 0 16 16" fill="none" stroke="currentColor" strokeWidth="1.2">
    <circle cx="8" cy="8" r="6.5" />
    <ellipse cx="8" cy="8" rx="2.75" ry="6.5" />
    <path d="M1.5 8h13" />
  </svg>
);

export const arrow = (
  <svg
    viewBox="0 0 16 16"
    fill="none"
    stroke="currentColor"
    strokeWidth="1.4"
    strokeLinecap="round"
  >
    <path d="M4.5 11.5l7-7M5.5 4.5h6v6" />
  </svg>
);
