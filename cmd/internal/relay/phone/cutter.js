"use strict";

/**
 * Cutter is the controls for cutting a phrase down to the piece to say, as in the game itself.
 * It only ever holds one of the pieces that the screen offered.
 */
class Cutter {
  /** @param {View} view @param {Move} move */
  constructor(view, move) {
    const thing = view.things[view.says.thing];
    this.phrase = thing.phrase;
    this.pieces = view.pieces.filter(([, , , points]) => points > 0);
    this.whole = this.kept = this.find(thing.phrase);
    this.partner = view.partner.name;
    this.words = [...thing.phrase.matchAll(/\S+/g)].map((match, i) => {
      const start = match.index ?? 0;
      const end = start + match[0].length;
      const eaten = view.eaten !== undefined && start >= view.eaten[0] && start < view.eaten[1];
      return { start, end, eaten, chip: button(`word-${i}`, ".chip", () => eaten || this.tapWord(start, end)) };
    });
    this.snip = button("snip", "", () => this.keep(this.neighbour(-1)), say("snip"));
    this.grow = button("grow", "", () => this.keep(this.neighbour(1)), say("grow"));
    this.cost = named("cost", make("p.cost"));
    this.cost.setAttribute("role", "status");
    this.send = button("say", ".send", () => move(view.pieces.indexOf(this.pieces[this.kept])));
    const known = thing.word && thing.word !== thing.phrase ? this.find(thing.word) : -1;
    this.element = make("div.cutter",
      make("div.chips", ...this.words.map((word) => word.chip)),
      known >= 0 && button("known", ".known", () => this.keep(known), rich("span", say("known", { word: thing.word }))),
      make("div.row", this.snip, this.grow), this.cost, this.send);
    this.keep(this.kept);
  }

  /** @param {string} letters */
  find(letters) {
    return this.pieces.findIndex(([start, end]) => this.phrase.slice(start, end) === letters);
  }

  /** The next shorter (-1) or longer (1) piece with the same start, or else the one kept. @param {number} step */
  neighbour(step) {
    return this.pieces[this.kept + step]?.[0] === this.pieces[this.kept][0] ? this.kept + step : this.kept;
  }

  /** Keeps a word, or snips a letter off if it is the one kept. @param {number} start @param {number} end */
  tapWord(start, end) {
    if (this.kept !== this.whole && this.pieces[this.kept][0] === start && this.neighbour(-1) !== this.kept) {
      return this.keep(this.neighbour(-1));
    }
    // A word of one letter is no piece, so it takes the next word along.
    if (end - start < 2) end = this.words.find((word) => word.start > start)?.end ?? end;
    const found = this.pieces.findIndex((piece) => piece[0] === start && piece[1] >= end);
    if (found >= 0) this.keep(found);
  }

  /** @param {number} index */
  keep(index) {
    this.kept = index;
    const [start, end, bits, points] = this.pieces[index];
    const letters = this.phrase.slice(start, end);
    for (const word of this.words) {
      const text = this.phrase.slice(word.start, word.end);
      const kept = word.start >= start && word.start < end ? text.slice(0, end - word.start) : "";
      // Snipped letters become dots, since what they spell may be rude.
      word.chip.replaceChildren(kept || text, make("span.dots", kept && "·".repeat(text.length - kept.length)));
      word.chip.setAttribute("aria-label", (word.chip.dataset.whole = text));
      word.chip.setAttribute("aria-pressed", String(kept !== ""));
      if (word.eaten) {
        word.chip.replaceChildren(picture({ label: "", picture: "goat" }) ?? "");
        word.chip.setAttribute("aria-label", say("eaten", { word: text }));
        word.chip.setAttribute("aria-disabled", "true");
      }
    }
    // They stay in reach of the keyboard when they have nothing left to do.
    this.snip.setAttribute("aria-disabled", String(this.neighbour(-1) === index));
    this.snip.textContent = say(this.neighbour(-1) === index && index !== this.whole ? "snip.done" : "snip");
    this.grow.setAttribute("aria-disabled", String(this.neighbour(1) === index));
    const worth = `${say("beads", { n: bits })} · ${say("worth", { n: points, name: this.partner })}`;
    this.cost.replaceChildren(make("span.unseen", `${letters}: `), beads("1".repeat(bits)), rich("span", worth));
    this.element.classList.toggle("whole", index === this.whole);
    this.send.classList.toggle("gold", index !== this.whole);
    this.send.textContent = say(index === this.whole ? "say.whole" : "say", { word: letters });
  }
}
