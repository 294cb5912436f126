import * as Tooltip from "@radix-ui/react-tooltip";
import { formatUrlBadge, UrlBadge } from "@url-badge/react";

export function UrlWithTooltip({ url }: { url: string }) {
  return (
    <Tooltip.Provider>
      <Tooltip.Root>
        <Tooltip.Trigger asChild>
          <UrlBadge url={url} title="" />
        </Tooltip.Trigger>
        <Tooltip.Content className="tooltip" side="bottom" sideOffset={6} dir="ltr">
          {formatUrlBadge(url, Infinity, { strategy: "smart" })}
        </Tooltip.Content>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}
