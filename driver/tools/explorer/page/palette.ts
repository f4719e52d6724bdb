/** Turns the colours that figures name into colours on the page. The style sheet finds each as `--hue`. */
import type { Colour } from "../figure.ts";
import { type Child, element } from "./dom.ts";

const NAMED = new Map([
  ["red", "var(--red)"],
  ["amber", "var(--amber)"],
  ["green", "var(--green)"],
  ["blue", "var(--accent)"],
  ["grey", "var(--faint)"],
]);

/** Turning by this many degrees each time keeps any number of hues far apart. */
const GOLDEN_ANGLE = 137.508;
const LIGHTNESSES = [0.6, 0.76, 0.48];

export class Palette {
  readonly #hues = new Map<string, string>();
  readonly #recent = new Set<string>();

  paint<E extends HTMLElement | SVGElement>(colour: Colour | undefined, made: E): E {
    if (colour === undefined) return made;
    const key = String(colour);
    if (!NAMED.has(key)) this.#recent.add(key);
    made.style.setProperty("--hue", NAMED.get(key) ?? this.#hueOf(key));
    made.dataset.colour = key;
    return made;
  }

  /** For the colours that were used since the last legend, apart from those that name themselves. */
  takeLegend(): Child {
    const keys = [...this.#recent].sort(new Intl.Collator("en", { numeric: true }).compare);
    const entries = keys.map((key) => this.paint(key, element("span", "slot", key)));
    this.#recent.clear();
    return entries.length > 0 ? element("p", "colours", entries) : [];
  }

  #hueOf(key: string): string {
    const count = this.#hues.size;
    const lightness = LIGHTNESSES[Math.floor(count / 5) % LIGHTNESSES.length];
    const hue = this.#hues.get(key) ?? `oklch(${lightness} 0.19 ${(255 + count * GOLDEN_ANGLE) % 360})`;
    this.#hues.set(key, hue);
    return hue;
  }
}
