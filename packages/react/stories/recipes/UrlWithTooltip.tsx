import * as Tooltip from "@radix-ui/react-tooltip";
import { formatUrlBadge, UrlBadge, type UrlBadgeProps } from "@url-badge/react";

const style = {
  maxWidth: "80vw",
  padding: "4px 8px",
  borderRadius: 6,
  background: "#2b2d31",
  color: "white",
  font: "13px/1.5 system-ui",
  overflowWrap: "anywhere",
  zIndex: 50,
} as const;

export function UrlWithTooltip(props: UrlBadgeProps) {
  return (
    <Tooltip.Provider>
      <Tooltip.Root>
        <Tooltip.Trigger asChild>
          <UrlBadge {...props} title="" />
        </Tooltip.Trigger>
        <Tooltip.Portal>
          <Tooltip.Content style={style} side="bottom" sideOffset={6} dir="ltr">
            {formatUrlBadge(props.url, Infinity, { strategy: "smart" })}
          </Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}
