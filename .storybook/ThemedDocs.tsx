import { DocsContainer, type DocsContainerProps } from "@storybook/addon-docs/blocks";
import { type PropsWithChildren, type ReactElement, useEffect, useState } from "react";
import { GLOBALS_UPDATED } from "storybook/internal/core-events";
import { themes } from "storybook/theming";

interface GlobalsUpdate {
  userGlobals: { theme?: string };
}

/** Makes a docs page follow the toolbar's theme, as the stories on it do. */
export function ThemedDocs({
  context,
  children,
}: PropsWithChildren<DocsContainerProps>): ReactElement {
  const { channel } = context;
  const [update, setUpdate] = useState<GlobalsUpdate | undefined>(
    () => channel.last(GLOBALS_UPDATED)?.[0],
  );
  useEffect(() => {
    channel.on(GLOBALS_UPDATED, setUpdate);
    return () => channel.off(GLOBALS_UPDATED, setUpdate);
  }, [channel]);

  const theme = update?.userGlobals.theme === "dark" ? "dark" : "light";
  return (
    <DocsContainer context={context} theme={themes[theme]}>
      <div data-theme={theme}>{children}</div>
    </DocsContainer>
  );
}
