// WebKitGTK, the engine of Safari, through plain WebDriver requests. It has no headless mode.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { PNG } from "pngjs";
import { vi } from "vitest";
import { findBrowser } from "../findBrowser.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Runs in the page, and gives how far it could scroll. */
async function scrollAndPaint(top) {
  if (top === scrollY) return top;
  scrollTo(0, top);
  await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  return scrollY;
}

/** Gives one page, with the few methods of Playwright's that the tests need. */
export async function launchWebKit() {
  const port = await freePort();
  const driver = spawn(
    "xvfb-run",
    [
      "--auto-servernum",
      "--server-args=-screen 0 1400x1600x24",
      findBrowser("webkit"),
      `--port=${port}`,
    ],
    // WebKit otherwise paints a tile on the GPU or the CPU, whichever is idle, and their edges differ.
    {
      detached: true,
      stdio: "ignore",
      env: { ...process.env, WEBKIT_SKIA_ENABLE_CPU_RENDERING: "1" },
    },
  );

  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  }

  await vi.waitFor(() => send("GET", "/status"), { timeout: 30_000, interval: 200 });
  const session = `/session/${(await send("POST", "/session", { capabilities: {} })).sessionId}`;
  await send("POST", `${session}/window/rect`, { width: 1280, height: 1500 });

  const evaluate = (run, ...args) =>
    send("POST", `${session}/execute/sync`, {
      script: typeof run === "string" ? `return ${run}` : `return (${run})(...arguments)`,
      args,
    });
  const point = (...actions) =>
    send("POST", `${session}/actions`, { actions: [{ type: "pointer", id: "mouse", actions }] });
  const moveTo = (x, y) => ({ type: "pointerMove", x: Math.round(x), y: Math.round(y) });
  const [down, up] = ["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 }));

  /** The driver shoots only the window, so this scrolls through the page. */
  async function picture() {
    const [width, height] = await evaluate("[innerWidth, document.documentElement.scrollHeight]");
    const whole = new PNG({ width, height });
    for (let done = 0; done < height;) {
      const top = await evaluate(scrollAndPaint, done);
      const shot = PNG.sync.read(Buffer.from(await send("GET", `${session}/screenshot`), "base64"));
      const rows = Math.min(shot.height, height - top);
      PNG.bitblt(shot, whole, 0, 0, width, rows, 0, top);
      done = top + rows;
    }
    await evaluate(scrollAndPaint, 0);
    return whole;
  }

  const page = {
    evaluate,
    mouse: {
      move: (x, y) => point(moveTo(x, y)),
      down: () => point(down),
      up: () => point(up),
      click: (x, y, { clickCount = 1 } = {}) =>
        point(moveTo(x, y), ...Array(clickCount).fill([down, up]).flat()),
    },
    $$eval: (selector, run) =>
      evaluate(`(${run})([...document.querySelectorAll(${JSON.stringify(selector)})])`),
    goto: (url) => send("POST", `${session}/url`, { url }),
    picture,
    async close() {
      await send("DELETE", session);
      // The whole group, which has the display too.
      process.kill(-driver.pid);
    },
  };
  await firstPaint(page);
  return page;
}

/** Just after it starts, WebKit runs scripts and frames, but its screenshots are still blank. */
async function firstPaint(page) {
  await page.goto("data:text/html,<body bgcolor=blue>");
  const hasPainted = async () =>
    (await page.picture()).data.subarray(0, 4).join() === "0,0,255,255";
  await vi.waitUntil(hasPainted, { timeout: 60_000, interval: 100 });
}
