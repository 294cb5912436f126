// Reads a screenshot, which works in any browser and for any script.

export async function pictureOf(page) {
  return Buffer.from(await page.screenshot({ fullPage: true })).toString("base64");
}

/** Calls a function in the page, with the pixels of every `section`, and those of any other pictures. */
async function withPixels(page, read, ...others) {
  const pictures = JSON.stringify([await pictureOf(page), ...others]);
  return page.evaluate(
    `Promise.all(${pictures}.map(${pixelsOfSections})).then((all) => (${read})(...all))`,
  );
}

async function pixelsOfSections(png) {
  const bytes = Uint8Array.from(atob(png), (character) => character.charCodeAt(0));
  const image = await createImageBitmap(new Blob([bytes]));
  const canvas = new OffscreenCanvas(image.width, image.height).getContext("2d");
  canvas.drawImage(image, 0, 0);
  return Array.from(document.querySelectorAll("section"), (section) => {
    const { x, y, width, height } = section.getBoundingClientRect();
    return canvas.getImageData(x, y, width, height);
  });
}

/** For each `section`, where its ink ends, and how much there is of each pure colour, and how low. */
export function inkOfSections(page) {
  return withPixels(page, (sections) =>
    sections.map(({ data, width: columns }) => {
      const ink = { right: 0, red: 0, green: 0, blue: 0, lowestRed: 0, lowestBlue: 0 };
      for (let i = 0; i < data.length; i += 4) {
        const [r, g, b] = data.subarray(i, i + 3);
        const row = Math.floor(i / 4 / columns);
        if (Math.min(r, g, b) < 140) ink.right = Math.max(ink.right, (i / 4) % columns);
        if (g > 240 && r + b < 40) ink.green++;
        if (r > 240 && g + b < 40) [ink.red, ink.lowestRed] = [ink.red + 1, row];
        if (b > 240 && r + g < 40) [ink.blue, ink.lowestBlue] = [ink.blue + 1, row];
      }
      return ink;
    }),
  );
}

/** For each `section`, in how many columns of pixels there is red, and blue. */
export function coloursOfSections(page) {
  return withPixels(page, (sections) =>
    sections.map(({ data, width }) => {
      const [red, blue] = [new Set(), new Set()];
      for (let i = 0; i < data.length; i += 4) {
        if (data[i] - data[i + 2] > 150) red.add((i / 4) % width);
        if (data[i + 2] - data[i] > 150) blue.add((i / 4) % width);
      }
      return { red: red.size, blue: blue.size };
    }),
  );
}

/** For each `section`, where its ink ends, and the most ink in one row of pixels above the baseline. */
export function linesOfSections(page) {
  return withPixels(page, (sections) =>
    sections.map(({ data, width: columns }) => {
      const rows = Array(19).fill(0);
      let right = 0;
      for (let pixel = 0; pixel < rows.length * columns; pixel++) {
        if (data[4 * pixel] > 200) continue;
        rows[Math.floor(pixel / columns)]++;
        right = Math.max(right, pixel % columns);
      }
      return { right, inked: Math.max(...rows) };
    }),
  );
}

/** For each pair of `section`s of one size, how many pixels are inked in one and not in the other. */
export function differencesInPairs(page) {
  return withPixels(page, (sections) =>
    sections
      .filter((_, i) => i % 2 === 0)
      .map(({ data }, pair) => {
        const other = sections[2 * pair + 1].data;
        return data.filter((value, i) => i % 4 === 0 && Math.abs(value - other[i]) > 128).length;
      }),
  );
}

/**
 * For each `section`, how many pixels are inked in it and not in its place in a picture, or the
 * reverse. Ink may lie up to `slack` pixels away.
 */
export function differencesFrom(picture, page, slack = 0) {
  return withPixels(page, `(...pair) => (${countDifferences})(...pair, ${slack})`, picture);
}

function countDifferences(sections, others, slack) {
  const steps = Array.from({ length: 2 * slack + 1 }, (_, i) => i - slack);
  const unmatched = ({ data, width }, other) => {
    const offsets = steps.flatMap((y) => steps.map((x) => 4 * (y * width + x)));
    const isMatched = (value, i) => offsets.some((by) => other.data[i + by] - value <= 128);
    return data.filter((value, i) => i % 4 === 0 && value < 128 && !isMatched(value, i)).length;
  };
  return sections.map((one, n) => unmatched(one, others[n]) + unmatched(others[n], one));
}
