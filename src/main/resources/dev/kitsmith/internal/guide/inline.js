// A sandboxed frame has no origin, so a server may refuse it any file, and a browser refuses it fonts.
// A page that can read the project's files therefore fetches them, and hands them to its frames.

const URL_IN_CSS = /url\("((?:[^"\\]|\\.)*)"\)/g;

/** @type {Map<string, Promise<string>>} */
const inlined = new Map();

/** @param {string} key @param {() => Promise<string>} make */
function once(key, make) {
  const result = inlined.get(key) ?? make();
  inlined.set(key, result);
  return result;
}

/** Makes the next frames fetch their files again. */
export function forgetInlined() {
  inlined.clear();
}

/** @param {string} address */
async function download(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return response;
}

/**
 * A file of the output folder as a data URL. Any other address stays as it is.
 * @param {string} address
 * @param {string} base the page, or a stylesheet beside it
 */
export async function inlineFile(address, base) {
  if (!address || /^([a-z][\w+.-]*:|[/\\#])/i.test(address.trim())) return address;
  const url = new URL(address, base);
  if (!url.href.startsWith(new URL(".", base).href)) return address;
  const data = once(url.href, async () => {
    const reader = new FileReader();
    reader.readAsDataURL(await (await download(url.href)).blob());
    await new Promise((resolve) => (reader.onloadend = resolve));
    return `${reader.result}${url.hash}`;
  });
  return data.catch(() => address);
}

/** @param {CSSFontFaceRule} face @param {number[]} codePoints */
function covers(face, codePoints) {
  const ranges = face.style.getPropertyValue("unicode-range") || "U+0-10FFFF";
  return ranges.split(",").some((range) => {
    const [first, last = first] = range.trim().slice(2).split("-").map((hex) => parseInt(hex, 16));
    // The code points of glyphs are for private use, and stand in the stylesheet and not in the text.
    const holdsGlyphs = first >= 0xe000 && first <= 0xf8ff;
    return holdsGlyphs || codePoints.some((point) => point >= first && point <= last);
  });
}

/**
 * A stylesheet's text with its images in it, and with the fonts that some text can need.
 * @param {string} address
 * @param {string} text
 */
export async function inlineStylesheet(address, text) {
  const source = await once(`text ${address}`, async () => (await download(address)).text());
  const codePoints = [...new Set(`a${text}`)].map((letter) => letter.codePointAt(0) ?? 0);
  // In a document that is not shown, a stylesheet is parsed and loads nothing.
  const style = document.implementation.createHTMLDocument().head.appendChild(document.createElement("style"));
  style.textContent = source;
  const rules = [...(style.sheet?.cssRules ?? [])].filter(
    (rule) => !(rule instanceof CSSFontFaceRule) || covers(rule, codePoints),
  );
  const addresses = new Set(rules.flatMap((rule) => [...rule.cssText.matchAll(URL_IN_CSS)].map((match) => match[1])));
  const files = new Map(await Promise.all([...addresses].map(async (each) => /** @type {const} */ ([each, await inlineFile(each, address)]))));
  // The text is edited and not printed anew, as a browser cannot print a shorthand that has var() and is partly overridden.
  return source.replace(/url\(\s*(?:"([^"]*)"|'([^']*)'|([^)"'\s]*))\s*\)/g, (whole, double, single, bare) => {
    const data = files.get(double ?? single ?? bare);
    return data?.startsWith("data:") && !whole.includes("data:") ? `url("${data}")` : whole;
  });
}
