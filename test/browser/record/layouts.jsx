// The layouts that `layouts.txt` records. Each is drawn once for every kind of badge.
import { UrlBadge } from "../../../packages/react/dist/index.js";

const FILE = "https://github.com/acme/storefront/blob/main/src/components/cart/discounts.ts";
const DOCUMENT =
  "https://docs.google.com/document/d/1Hq7Zk2LmVx9RtYbN4cWsEaP0uGdJf83KoXiTnM5yQwA/edit?usp=sharing";
const LEASE = "https://www.dropbox.com/scl/fi/8kq2vx7m4tz9bn3rw6hyd/Signed-Agreement.pdf?dl=0";
const LABEL = "Notes from the planning meeting for the autumn release";
const icon = <svg viewBox="0 0 1 1" />;

const KINDS = [
  { url: FILE },
  { url: DOCUMENT, strategy: "smart" },
  { url: LEASE, strategy: "smart", icon, endIcon: icon },
  { url: "https://example.com/docs" },
  { url: FILE, label: LABEL },
  { url: FILE, label: LABEL, withHost: true },
];

/** For `layouts.css`. */
const [NOWRAP, FIXED] = ["nowrap", "fixed"];
const button = <button>Copy</button>;

const badges = (props) => KINDS.map((kind, i) => <UrlBadge key={i} {...kind} {...props} />);
const each = (draw, props) => badges(props).map((badge, i) => <div key={i}>{draw(badge)}</div>);

function table({ className, fit, cell = (badge) => badge, columns = ["Finance"] }) {
  return (
    <table className={className}>
      <tbody>
        {badges({ fit }).map((badge, i) => (
          <tr key={i}>
            <td>{cell(badge)}</td>
            {columns.map((text) => (
              <td key={text}>{text}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

const CROWD = ["Procurement", "2026/03/11", "Unassigned", "Confidential"];
const withButton = (badge) => (
  <>
    {badge} {button}
  </>
);
const withBadge = (badge) => (
  <>
    {badge} <UrlBadge url="https://example.org/new" fit />
  </>
);
const afterText = (badge) => <>Moved to {badge}</>;
const inRow = (badge) => (
  <div className="flex">
    Link {badge} {button}
  </div>
);

/** In these, nothing may scroll or overlap. */
export const CONTAINED = {
  "Ordinary cells": table({}),
  "Ordinary cells, with fit": table({ fit: true }),
  "Ordinary cells, beside a button": table({ cell: withButton }),
  "Ordinary cells, after text": table({ cell: afterText }),
  "Nowrap cells, with fit": table({ className: NOWRAP, fit: true }),
  "Nowrap cells, with fit, in a flex row": table({ className: NOWRAP, fit: true, cell: inRow }),
  "Fixed cells": table({ className: FIXED, columns: ["Finance", "Open"] }),
  "Fixed nowrap cells": table({ className: `${FIXED} ${NOWRAP}`, columns: ["Finance", "Open"] }),
  "A flex row": each(inRow),
  "A flex row, with fit": each(inRow, { fit: true }),
  "A box in a flex row": each((badge) => inRow(<div>{badge}</div>)),
  "A crowded flex row": each((badge) => (
    <div className="flex">
      <div>{badge}</div> {CROWD.slice(0, 2).join("/")}
    </div>
  )),
  "A grid of names and values": each((badge) => (
    <div className="pairs">
      Source <div>{badge}</div>
    </div>
  )),
  "A grid of two cards": <div className="cards">{each((badge) => badge, { fit: true })}</div>,
  "A chat bubble": each((badge) => <p className="bubble">Have a look {badge}</p>),
  Prose: each((badge) => <p>It is all in {badge}.</p>),
  "Prose, with maxLength 30": each((badge) => <p>It is all in {badge}.</p>, { maxLength: 30 }),
};

/** These may be wider than a phone. */
export const WIDE = {
  "A crowded table": table({ columns: CROWD }),
  "A crowded nowrap table, with fit": table({ className: NOWRAP, fit: true, columns: CROWD }),
  "Nowrap cells": table({ className: NOWRAP }),
  "Nowrap cells, after text": table({ className: NOWRAP, cell: afterText }),
  "Nowrap cells, with fit, beside a button": table({
    className: NOWRAP,
    fit: true,
    cell: withButton,
  }),
  "Nowrap cells, with fit, beside a badge": table({
    className: NOWRAP,
    fit: true,
    cell: withBadge,
  }),
};

/** Here a badge takes its whole box, so that what shares its line may stick out. */
export const SHARED_LINE = {
  "Nowrap cells, with fit, after text": table({ className: NOWRAP, fit: true, cell: afterText }),
  "Fixed nowrap cells, beside a button": table({
    className: `${FIXED} ${NOWRAP}`,
    cell: withButton,
  }),
};
