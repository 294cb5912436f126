/** In a fixed-width font, a box's width says how many characters it draws. */
export const MONOSPACE = `.url-badge { font: 20px/30px "DejaVu Sans Mono" } section { width: 1500px }`;

/** Runs in the page: what each badge draws when its section is `columns` characters wide inside. */
export function drawnAt(columns) {
  const canvas = new OffscreenCanvas(1, 1).getContext("2d");
  return Array.from(document.querySelectorAll("section"), (section) => {
    const line = section.querySelector('[data-part="text"]');
    const [real, twin] = line.children;
    canvas.font = getComputedStyle(line).font;
    const glyph = canvas.measureText("x").width;
    const box = (element) => element.getBoundingClientRect();
    section.style.width = "";
    section.style.width = `${box(line.parentNode).width - box(line).width + (columns + 0.8) * glyph}px`;

    const isInSight = (element) =>
      box(element).bottom > box(line).top + 1 && box(element).top < box(line).bottom - 1;
    if (isInSight(real) === isInSight(twin)) return "both or neither";
    if (isInSight(real)) return real.textContent;
    return Array.from(twin.children, (part) => {
      const { lead = "", text = "" } = part.dataset;
      const room = Math.floor(parseFloat(getComputedStyle(part, "::after").width) / glyph + 0.01);
      if (!text || text.length <= room) return lead + text;
      if (part.dataset.part === "middle") return lead + text.slice(0, room);
      return `${lead}…${text.slice(text.length - room + 1)}`;
    }).join("");
  });
}
