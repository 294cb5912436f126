import { UrlBadge } from "@url-badge/react";
import { Table, TableBody, TableCell, TableRow } from "@/components/ui/table";

export function LinkTable({ links }: { links: { url: string; owner: string }[] }) {
  return (
    <Table>
      <TableBody>
        {links.map(({ url, owner }) => (
          <TableRow key={url}>
            <TableCell>
              <UrlBadge url={url} strategy="smart" fit />
            </TableCell>
            <TableCell>{owner}</TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
