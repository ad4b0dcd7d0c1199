// Bundles the card into the integration. With --check, verifies the committed bundle instead.
import { readFile, writeFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { build, transform } from "esbuild";

const BUNDLE = "../custom_components/sun_almanac/frontend/sun-almanac-card.js";
const MAX_GZIPPED_BYTES = 35_000;
// Wall tablets are often old.
const target = ["chrome105", "firefox110", "safari16"];

/** Style sheets are imported as minified text, for the card's shadow root. */
const cssAsText = {
  name: "css-as-text",
  setup(bundler) {
    bundler.onLoad({ filter: /\.css$/ }, async ({ path }) => {
      const source = await readFile(path, "utf8");
      const { code } = await transform(source, { loader: "css", minify: true, target });
      return { contents: code, loader: "text" };
    });
  },
};

function fail(message) {
  console.error(message);
  process.exit(1);
}

const { outputFiles } = await build({
  entryPoints: ["src/index.ts"],
  banner: { js: "// Built from card/ by scripts/build-card. Do not edit." },
  bundle: true,
  charset: "utf8",
  format: "esm",
  minify: true,
  plugins: [cssAsText],
  target,
  write: false,
});
const [{ text }] = outputFiles;

const size = gzipSync(text).length;
console.log(`The card is ${size} bytes gzipped.`);
if (size > MAX_GZIPPED_BYTES) fail(`That is over the limit of ${MAX_GZIPPED_BYTES}.`);

if (!process.argv.includes("--check")) await writeFile(BUNDLE, text);
else if (text !== (await readFile(BUNDLE, "utf8"))) {
  fail("The committed card is stale. Run scripts/build-card and commit the result.");
}
