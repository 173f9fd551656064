/** By file, what to replace and with what. A library's new version that lacks one of these fails the build. */
const PATCHES = {
  // With no markup from strings, maps work under Trusted Types, and no text can become markup in one.
  'leaflet/dist/leaflet-src.esm.js': [
    ["div.innerHTML = '<svg/>';", 'return true;'],
    ["div.innerHTML = options.html !== false ? options.html : '';", "div.textContent = options.html || '';"],
    ['node.innerHTML = content;', 'node.textContent = content;'],
  ],
  // A page's own Lit would count a bundled one as a second version and warn, and would apply its polyfills to it.
  '@lit/reactive-element/reactive-element.js': [
    [/\w+\.reactiveElementPolyfillSupport/, 'void 0'],
    [/\(\w+\.reactiveElementVersions\?\?=\[\]\)\.push\("[\d.]+"\)/, 'void 0'],
    // The elements use no decorator, for which Lit keeps initializers and would add two globals to the page.
    [/Symbol\.metadata\?\?=Symbol\("metadata"\),\w+\.litPropertyMetadata\?\?=new WeakMap/, ''],
    [/const \w+=this\[Symbol\.metadata\];if\([^{}]+\{[^{}]+\}/, ''],
    [/,this\.constructor\.l\?\.forEach\(\w+=>\w+\(this\)\)/, ''],
    [/static addInitializer\(\w+\)\{[^{}]+\}/, ''],
    [/void 0!==\w+\.l&&\(this\.l=\[\.\.\.\w+\.l\]\),/, ''],
  ],
  'lit-element/lit-element.js': [
    [/\w+\.litElementHydrateSupport/, '(void 0)'],
    [/\w+\.litElementPolyfillSupport/, 'void 0'],
    [/\(\w+\.litElementVersions\?\?=\[\]\)\.push\("[\d.]+"\)/, 'void 0'],
  ],
  'lit-html/lit-html.js': [
    [/\w+\.litHtmlPolyfillSupport/, 'void 0'],
    [/\(\w+\.litHtmlVersions\?\?=\[\]\)\.push\("[\d.]+"\)/, 'void 0'],
    // The elements use no directive, so every bound value is its own result.
    [/function (\w+)\(\w+,\w+,\w+=\w+,\w+\)\{[^{}]+_\$litDirective\$[^{}]+\}/, 'function $1(part,value){return value}'],
  ],
  // Every supported browser has constructed style sheets, so Lit's fallbacks for them go.
  '@lit/reactive-element/css-tag.js': [
    [
      /^[^]*\bunsafeCSS\b[^]*$/,
      `export function unsafeCSS(text) {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(text);
        return sheet;
      }
      export const getCompatibleStyle = (sheet) => sheet;
      export const adoptStyles = (root, sheets) => (root.adoptedStyleSheets = sheets);
      export let css, CSSResult, supportsAdoptingStyleSheets;`,
    ],
  ],
};

/** Fits the libraries inside the drop-in to a page that is not ours. */
export const patchedLibraries = () => ({
  name: 'patched-libraries',
  enforce: 'pre',
  transform: {
    filter: { id: /\/node_modules\/(leaflet|@?lit)/ },
    handler(code, id) {
      const file = id.split('/node_modules/').at(-1);
      if (file === 'lit-html/directive.js') this.error('The drop-in has no directives. See patched-libraries.js.');
      const patches = PATCHES[file];
      const apply = (text, [found, replacement]) => {
        const patched = text.replace(found, replacement);
        return patched === text ? this.error(`${id} no longer has ${found}. Update patched-libraries.js.`) : patched;
      };
      return patches && { code: patches.reduce(apply, code), map: null };
    },
  },
});
