// The package's ES module, which tree-shakes, has no types of its own.
declare module "punycode/punycode.es6.js" {
  export { decode } from "punycode";
}
