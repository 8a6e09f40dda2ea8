// Pan and zoom. Zooming resizes the picture inside a scrolling box, so that panning by touch, wheel
// and arrow keys is the browser's own.

const ZOOM = { least: 0.05, most: 6, step: 1.25 };
/** A pointer that moves more pixels than this while pressed is dragging. */
const LONGEST_CLICK = 5;
/** A notch of a wheel reports far more pixels than a step of a pinch, so it is capped. */
const WHEEL = { mostPixels: 30, pixelsPerZoom: 130 };

export class Viewport {
  #box;
  #scale = 1;

  /** @param {HTMLElement} box holds one SVG */
  constructor(box) {
    this.#box = box;
    this.#followMouse();
    this.#followPinch();
    box.addEventListener("keydown", (event) => {
      const action = {
        "+": () => this.zoom(1),
        "=": () => this.zoom(1),
        "-": () => this.zoom(-1),
        0: () => this.fit(),
      }[event.key];
      if (!action || event.ctrlKey || event.metaKey) return;
      event.preventDefault();
      action();
    });
  }

  get #picture() {
    return /** @type {SVGSVGElement | null} */ (this.#box.querySelector("svg"));
  }

  /** Sizes a newly drawn picture. @param {number} [scale] by default as it was */
  apply(scale = this.#scale) {
    const picture = this.#picture;
    if (!picture) return;
    this.#scale = Math.min(ZOOM.most, Math.max(ZOOM.least, scale));
    picture.setAttribute("width", String(Math.floor(picture.viewBox.baseVal.width * this.#scale)));
    picture.setAttribute("height", String(Math.floor(picture.viewBox.baseVal.height * this.#scale)));
    // The box is as tall as the picture at its own size, so at first there is nothing to scroll.
    this.#box.style.maxHeight = `${picture.viewBox.baseVal.height}px`;
  }

  /** @param {number} steps positive to zoom in */
  zoom(steps) {
    const { left, top, width, height } = this.#box.getBoundingClientRect();
    this.#zoomAt(ZOOM.step ** steps, left + width / 2, top + height / 2);
  }

  /** Shows the whole picture, within the window if it is taller than that. */
  fit() {
    const size = this.#picture?.viewBox.baseVal;
    if (size) this.apply(Math.min(1, this.#box.offsetWidth / size.width, innerHeight / size.height));
  }

  /** Keeps the point under x, y of the screen in place. @param {number} factor @param {number} x @param {number} y */
  #zoomAt(factor, x, y) {
    const before = this.#picture?.getBoundingClientRect();
    this.apply(this.#scale * factor);
    const after = this.#picture?.getBoundingClientRect();
    if (!before || !after) return;
    this.#box.scrollBy(
      after.left + ((x - before.left) / before.width) * after.width - x,
      after.top + ((y - before.top) / before.height) * after.height - y,
    );
  }

  #followMouse() {
    const box = this.#box;
    let travelled = 0;
    /** @type {PointerEvent | undefined} */
    let last;
    box.addEventListener("pointerdown", (event) => {
      travelled = 0;
      last = event.pointerType === "mouse" && event.target !== box ? event : undefined;
    });
    box.addEventListener("pointermove", (event) => {
      if (!last || event.buttons !== 1) return;
      travelled += Math.hypot(event.clientX - last.clientX, event.clientY - last.clientY);
      box.scrollBy(last.clientX - event.clientX, last.clientY - event.clientY);
      last = event;
    });
    // The end of a drag is no click.
    box.addEventListener("click", (event) => travelled > LONGEST_CLICK && event.stopPropagation(), true);
    box.addEventListener(
      "wheel",
      (event) => {
        if (!event.ctrlKey && !event.metaKey) return; // a trackpad's pinch also comes with ctrl
        event.preventDefault();
        const pixels = Math.max(-WHEEL.mostPixels, Math.min(WHEEL.mostPixels, event.deltaY));
        this.#zoomAt(Math.exp(-pixels / WHEEL.pixelsPerZoom), event.clientX, event.clientY);
      },
      { passive: false },
    );
  }

  #followPinch() {
    let apart = 0;
    /** @param {TouchEvent} event */
    const follow = (event) => {
      if (event.touches.length !== 2) return;
      const [a, b] = event.touches;
      const now = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
      if (event.type === "touchmove" && apart > 0) {
        if (event.cancelable) event.preventDefault();
        this.#zoomAt(now / apart, (a.clientX + b.clientX) / 2, (a.clientY + b.clientY) / 2);
      }
      apart = now;
    };
    this.#box.addEventListener("touchstart", follow, { passive: true });
    this.#box.addEventListener("touchmove", follow, { passive: false });
  }
}
