"use strict";
// The pieces that pages are made of. Whatever the screen sends is set as text, never as markup.

/** @param {string} id */
function byID(id) {
  return /** @type {HTMLElement} */ (document.getElementById(id));
}

/** @type {Record<string, Record<string, string>>} */
const WORDS = JSON.parse(byID("words").textContent ?? "");

/** Takes the first of some languages that there are words for. @param {readonly string[]} wanted */
function setLanguage(wanted) {
  const known = wanted.map((tag) => String(tag).split("-")[0]).find((tag) => Object.keys(WORDS).includes(tag));
  document.documentElement.lang = known ?? "en";
}

/**
 * Returns a string with its placeholders filled. One with the number n has plural forms.
 * @param {string} key @param {Record<string, string | number>} values
 */
function say(key, values = {}) {
  const { lang } = document.documentElement;
  const words = WORDS[lang];
  const form = "n" in values ? new Intl.PluralRules(lang).select(Number(values.n)) : "";
  const text = words[`phone.${key}`] ?? words[`phone.${key}.${form}`] ?? words[`phone.${key}.other`] ?? "";
  return text.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
}

/** Makes an element from "tag.class.class". @param {string} spec @param {Content[]} content */
function make(spec, ...content) {
  const [tag, ...classes] = spec.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const part of content) if (part) element.append(part);
  return element;
}

/** Makes an element whose text has *stressed* words. @param {string} spec @param {string} text */
function rich(spec, text) {
  return make(spec, ...text.split("*").map((part, i) => (i % 2 ? make("b", part) : part)));
}

/** Names an element for scripts. @template {HTMLElement} T @param {string} id @param {T} element */
function named(id, element) {
  element.dataset.id = id;
  return element;
}

/** @param {string} id @param {string} classes @param {() => void} press @param {Content[]} content */
function button(id, classes, press, ...content) {
  const element = /** @type {HTMLButtonElement} */ (named(id, make(`button${classes}`, ...content)));
  element.type = "button";
  element.onclick = press;
  return element;
}

/** The address of one of the game's pictures. It cannot lead anywhere else. @param {string} name */
function art(name) {
  return `phone/art/${name.replace(/[^a-z\d/-]/g, "")}.svg`;
}

/** A thing's picture. Its name is always beside it in words. @param {Choice} thing */
function picture(thing) {
  return thing.picture ? Object.assign(new Image(64, 64), { src: art(`things/${thing.picture}`), alt: "" }) : undefined;
}

/** A bead for each bit, tall for 1. @param {string} bits */
function beads(bits) {
  const row = make("span.beads", ...[...bits].map((bit) => make(bit === "1" ? "i.one" : "i")));
  row.setAttribute("aria-hidden", "true");
  return row;
}

/** @param {string} tag @param {Record<string, string | number>} attributes @param {Element[]} children */
function shape(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

let tintsMade = 0;

/** Puts a portrait together from the game's cut-outs, which are white where they take a colour. @param {Person} person */
function face(person) {
  const portrait = shape("svg", { viewBox: "0 0 100 100", "aria-hidden": "true" });
  for (const [name, tint, x, y, width, height, mirrored, degrees, pivotX, pivotY] of person.face) {
    const transform = `rotate(${degrees} ${pivotX} ${pivotY})${mirrored ? ` translate(${2 * x + width}) scale(-1 1)` : ""}`;
    const layer = shape("image", { href: art(name), x, y, width, height, transform, preserveAspectRatio: "none" });
    if (tint !== 0xffffff) {
      const [r, g, b] = [16, 8, 0].map((shift) => ((tint >> shift) & 255) / 255);
      const id = `tint-${tintsMade++}`;
      const matrix = shape("feColorMatrix", { values: `${r} 0 0 0 0 0 ${g} 0 0 0 0 0 ${b} 0 0 0 0 0 1 0` });
      portrait.append(shape("filter", { id, "color-interpolation-filters": "sRGB" }, matrix));
      layer.setAttribute("filter", `url(#${id})`);
    }
    portrait.append(layer);
  }
  return portrait;
}
