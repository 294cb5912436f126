import * as Tooltip from "@radix-ui/react-tooltip";
import { formatUrlBadges, isCut, UrlBadge, type UrlBadgeProps } from "@url-badge/react";
import { useRef, useState } from "react";

const style = {
  boxSizing: "border-box",
  maxWidth: "min(80vw, 40rem)",
  maxHeight: "var(--radix-tooltip-content-available-height)",
  overflowY: "auto",
  padding: "4px 8px",
  borderRadius: 6,
  background: "#2b2d31",
  color: "white",
  font: "15px/1.4 system-ui",
  zIndex: 50,
} as const;

const textOf = (badge: Element) => badge.querySelector('[data-part="text"]')?.textContent;

export function UrlWithTooltip(props: UrlBadgeProps) {
  const ref = useRef<HTMLAnchorElement>(null);
  const [open, setOpen] = useState(false);
  const [address] = formatUrlBadges([props.url], Infinity, { exact: true });
  const hidesSome = (badge: Element | null) =>
    !!badge && !!address && (isCut(badge) || textOf(badge) !== address);
  return (
    <Tooltip.Provider>
      <Tooltip.Root open={open} onOpenChange={(next) => setOpen(next && hidesSome(ref.current))}>
        <Tooltip.Trigger asChild>
          <UrlBadge {...props} ref={ref} title="" />
        </Tooltip.Trigger>
        <Tooltip.Portal>
          <Tooltip.Content style={style} side="bottom" sideOffset={6} dir="ltr">
            <UrlBadge url={props.url} text={address} variant="plain" title="" link={false} wrap />
          </Tooltip.Content>
        </Tooltip.Portal>
      </Tooltip.Root>
    </Tooltip.Provider>
  );
}
