// Reads a screenshot, which works in any browser and for any script.
import { PNG } from "pngjs";

export async function pictureOf(page) {
  if (page.picture) return page.picture();
  return PNG.sync.read(Buffer.from(await page.screenshot({ fullPage: true })));
}

/** The pixels of each `section`, in the page's picture or in another. */
export async function pixelsOfSections(page, picture) {
  picture ??= await pictureOf(page);
  const boxes = await page.$$eval("section", (sections) =>
    sections.map((section) => {
      const { x, y, width, height } = section.getBoundingClientRect();
      return [x, y, width, height].map(Math.trunc);
    }),
  );
  return boxes.map(([x, y, width, height]) => {
    const pixels = { width, height, data: Buffer.alloc(4 * width * height) };
    // This throws if the section is not all in the picture.
    PNG.bitblt(picture, pixels, x, y, width, height, 0, 0);
    return pixels;
  });
}

/** For each `section`, where its ink ends, and how much there is of each pure colour, and how low. */
export async function inkOfSections(page, picture) {
  return (await pixelsOfSections(page, picture)).map(({ data, width }) => {
    const ink = { right: 0, red: 0, green: 0, blue: 0, lowestRed: 0, lowestBlue: 0 };
    for (let i = 0; i < data.length; i += 4) {
      const r = data[i];
      const g = data[i + 1];
      const b = data[i + 2];
      const row = Math.floor(i / 4 / width);
      if (Math.min(r, g, b) < 140) ink.right = Math.max(ink.right, (i / 4) % width);
      if (g > 240 && r + b < 40) ink.green++;
      if (r > 240 && g + b < 40) [ink.red, ink.lowestRed] = [ink.red + 1, row];
      if (b > 240 && r + g < 40) [ink.blue, ink.lowestBlue] = [ink.blue + 1, row];
    }
    return ink;
  });
}

/** For each `section`, in how many columns of pixels there is red, and blue. */
export async function coloursOfSections(page) {
  return (await pixelsOfSections(page)).map(({ data, width }) => {
    const [red, blue] = [new Set(), new Set()];
    for (let i = 0; i < data.length; i += 4) {
      if (data[i] - data[i + 2] > 150) red.add((i / 4) % width);
      if (data[i + 2] - data[i] > 150) blue.add((i / 4) % width);
    }
    return { red: red.size, blue: blue.size };
  });
}

/** For each `section`, where its ink ends, and the most ink in one row of pixels above the baseline. */
export async function linesOfSections(page) {
  return (await pixelsOfSections(page)).map(({ data, width }) => {
    const rows = Array(19).fill(0);
    let right = 0;
    for (let pixel = 0; pixel < rows.length * width; pixel++) {
      if (data[4 * pixel] > 200) continue;
      rows[Math.floor(pixel / width)]++;
      right = Math.max(right, pixel % width);
    }
    return { right, inked: Math.max(...rows) };
  });
}

/** For each pair of `section`s of one size, how many pixels are inked in one and not in the other. */
export async function differencesInPairs(page) {
  const sections = await pixelsOfSections(page);
  return Array.from({ length: sections.length / 2 }, (_, pair) => {
    const [one, other] = [sections[2 * pair].data, sections[2 * pair + 1].data];
    return countPixels(one, (i) => Math.abs(one[i] - other[i]) > 128);
  });
}

/**
 * For each `section`, how many pixels are inked in it and not in its place in a picture, or the
 * reverse. Ink may lie up to `slack` pixels away.
 */
export async function differencesFrom(picture, page, slack = 0) {
  const [sections, others] = [await pixelsOfSections(page), await pixelsOfSections(page, picture)];
  const steps = Array.from({ length: 2 * slack + 1 }, (_, i) => i - slack);
  const unmatched = ({ data, width }, other) => {
    const offsets = steps.flatMap((y) => steps.map((x) => 4 * (y * width + x)));
    const isMatched = (i) => offsets.some((by) => other.data[i + by] - data[i] <= 128);
    return countPixels(data, (i) => data[i] < 128 && !isMatched(i));
  };
  return sections.map((one, n) => unmatched(one, others[n]) + unmatched(others[n], one));
}

/** The test gets the index of each pixel's red. */
function countPixels(data, test) {
  let count = 0;
  for (let i = 0; i < data.length; i += 4) if (test(i)) count++;
  return count;
}
