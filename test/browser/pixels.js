// Reads a screenshot, which works in any browser and for any script.

/** Calls a function in the page, with the pixels of every `section`. */
async function withPixels(page, read) {
  const png = Buffer.from(await page.screenshot({ fullPage: true })).toString("base64");
  return page.evaluate(`(${pixelsOfSections})("${png}").then(${read})`);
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
