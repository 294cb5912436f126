// What several test files put around a badge, or into it.

export const icon = (
  <svg viewBox="0 0 1 1">
    <path d="M0 0h1v1H0z" />
  </svg>
);

export const inCell = (content) => (
  <table>
    <tbody>
      <tr>
        <td>{content}</td>
      </tr>
    </tbody>
  </table>
);

/** The cell then has its container's width, and does not wrap. */
export const FIXED_CELL = `table { width: 100%; table-layout: fixed; border-spacing: 0; font: inherit }
  td { padding: 0; white-space: nowrap }`;

export const PLACES = { blocks: (badge) => badge, cells: inCell };
