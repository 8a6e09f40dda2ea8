// Turns the figure or a plot into files.

/** An iPad says that it is a Mac, but no Mac has a touch screen. */
const isIOS = () => /iPhone|iPad|Macintosh/.test(navigator.userAgent) && navigator.maxTouchPoints > 1;

/** Browsers fail silently on a larger canvas. */
const CANVAS = { side: 32_000, area: 200e6, areaOnIOS: 4096 * 4096 };

/** Returns a picture as markup that stands alone. @param {SVGSVGElement} figure */
export function svgMarkup(figure) {
  const copy = /** @type {SVGSVGElement} */ (figure.cloneNode(true));
  const { width, height } = figure.viewBox.baseVal;
  copy.setAttribute("width", String(width));
  copy.setAttribute("height", String(height));
  copy.setAttribute("role", "img");
  for (const element of copy.querySelectorAll("[data-key]")) {
    for (const name of ["data-key", "role", "tabindex"]) element.removeAttribute(name);
  }
  return new XMLSerializer().serializeToString(copy);
}

/** @param {SVGSVGElement} figure */
export const svgFile = (figure) =>
  new Blob(['<?xml version="1.0" encoding="UTF-8"?>\n', svgMarkup(figure)], { type: "image/svg+xml" });

/** @param {SVGSVGElement} figure @param {number} scale @returns {Promise<Blob>} */
export async function pngFile(figure, scale) {
  const canvas = document.createElement("canvas");
  const [width, height] = [figure.viewBox.baseVal.width * scale, figure.viewBox.baseVal.height * scale];
  const tooLarge = new Error(
    `A picture of ${width} × ${height} pixels is too large for the browser. Choose a smaller scale, or SVG.`,
  );
  if (Math.max(width, height) > CANVAS.side || width * height > (isIOS() ? CANVAS.areaOnIOS : CANVAS.area))
    throw tooLarge;
  const image = new Image();
  image.src = URL.createObjectURL(svgFile(figure));
  try {
    await image.decode();
    Object.assign(canvas, { width, height });
    canvas.getContext("2d")?.drawImage(image, 0, 0, width, height);
  } finally {
    URL.revokeObjectURL(image.src);
  }
  return new Promise((resolve, reject) => canvas.toBlob((blob) => (blob ? resolve(blob) : reject(tooLarge))));
}
