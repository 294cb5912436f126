// WebKitGTK, the engine of Safari, through plain WebDriver requests. It has no headless mode.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { vi } from "vitest";
import { findBrowser } from "../findBrowser.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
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
    { detached: true, stdio: "ignore" },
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
  return {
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
    screenshot: async () => Buffer.from(await send("GET", `${session}/screenshot`), "base64"),
    async close() {
      await send("DELETE", session);
      // The whole group, which has the display too.
      process.kill(-driver.pid);
    },
  };
}
