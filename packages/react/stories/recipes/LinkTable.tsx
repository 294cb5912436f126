import { UrlBadge } from "@url-badge/react";
import { Table, TableBody, TableCell, TableRow } from "@/components/ui/table";

interface Props {
  links: { url: string; owner: string }[];
  onEdit: (url: string) => void;
}

export function LinkTable({ links, onEdit }: Props) {
  return (
    <Table>
      <TableBody>
        {links.map(({ url, owner }) => (
          <TableRow key={url}>
            <TableCell style={{ width: "100%", minWidth: 200, maxWidth: 0 }}>
              <div style={{ display: "flex", alignItems: "center", gap: 8 }}>
                <UrlBadge url={url} strategy="smart" fit />
                <button onClick={() => onEdit(url)}>Edit</button>
              </div>
            </TableCell>
            <TableCell>{owner}</TableCell>
          </TableRow>
        ))}
      </TableBody>
    </Table>
  );
}
