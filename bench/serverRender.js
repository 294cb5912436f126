// React's two ways to render on a Node server, each as far as the bytes of the response.
import { Writable } from "node:stream";
import { renderToPipeableStream, renderToString } from "react-dom/server";

/**
 * The HTML has to be read. Until then V8 holds it as a chain of small pieces, and a benchmark that
 * drops it unread mostly times the garbage collector copying that chain.
 */
export function renderToBytes(page) {
  return Buffer.from(renderToString(page));
}

export function renderToSink(page) {
  return new Promise((resolve, reject) => {
    const sink = new Writable({ write: (_chunk, _encoding, done) => done() });
    // React holds on to the page until the event loop turns.
    sink.on("finish", () => setImmediate(resolve));
    const { pipe } = renderToPipeableStream(page, {
      onShellReady: () => pipe(sink),
      onError: reject,
    });
  });
}
