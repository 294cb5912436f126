import type { ReactElement, ReactNode } from "react";

/** How a kind of badge draws each thing that it may hold. */
export interface Content<Url> {
  icon(part: string, icon: ReactNode): ReactElement;
  url(shown: Url, name?: string, fit?: boolean): ReactElement;
  label(label: ReactNode): ReactElement;
}
