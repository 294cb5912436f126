// The empty app of `recipes.test.js`.
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import * as demos from "../../packages/react/stories/recipeDemos.tsx";
import { mountBadge } from "../../packages/react/stories/recipes/mountBadge.tsx";

let root;
window.mountBadge = mountBadge;
window.show = (name, props) => {
  const Demo = demos[`${name}Demo`];
  root ??= createRoot(document.querySelector("main"));
  flushSync(() => root.render(<Demo {...props} />));
};
