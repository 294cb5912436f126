// Stands in for the table that shadcn/ui copies into an app: full width, with cells that never wrap.
import type { ComponentProps, PropsWithChildren, ReactElement } from "react";

export const TableBody = "tbody";
export const TableRow = "tr";

export function Table({ children }: PropsWithChildren): ReactElement {
  return (
    <div style={{ overflowX: "auto" }}>
      <table style={{ width: "100%" }}>{children}</table>
    </div>
  );
}

export function TableCell({ style, ...props }: ComponentProps<"td">): ReactElement {
  return <td style={{ padding: 8, whiteSpace: "nowrap", ...style }} {...props} />;
}
