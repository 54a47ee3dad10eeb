"use strict";
// Draws one page of sentences at a time, so the page stays quick however many it holds.
// The users' text only ever enters the document as text nodes.
const PAGE_SIZE = 40;
const ROW = 42;
const GAP = 14;
const FRAGMENT_GAP = 26;
const ruler = document.createElement("canvas").getContext("2d");

function widthOf(text, font) {
  ruler.font = font + " system-ui, sans-serif";
  return ruler.measureText(text).width;
}

function html(parent, name, className, text = "") {
  const element = document.createElement(name);
  element.className = className;
  element.textContent = text;
  return parent.appendChild(element);
}

function svg(parent, name, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
  element.textContent = text;
  return parent.appendChild(element);
}

function grade(confidence) {
  return confidence >= 0.9 ? "sure" : confidence >= 0.6 ? "likely" : "doubtful";
}

function labelOf(phrase) {
  return phrase.function ? phrase.label + "-" + phrase.function : phrase.label;
}

function phraseMatches(phrase, term) {
  return [phrase.label, phrase.function, labelOf(phrase)].includes(term.toUpperCase());
}

// A tag must be typed in capitals, or "in" would find every preposition.
function tokenMatches(token, term) {
  return token.tag === term || token.text.toLowerCase() === term.toLowerCase();
}

function sentenceMatches(sentence, terms) {
  return terms.every(term => sentence.status === term
      || sentence.tokens.some(token => tokenMatches(token, term))
      || sentence.constituents.some(phrase => phraseMatches(phrase, term)));
}

// Returns the nodes under ROOT. The constituents come parents first, and left to right.
function buildTree(sentence) {
  let next = 0;
  function childrenOf(first, last) {
    const children = [];
    for (let index = first; index <= last; index = children[children.length - 1].last + 1) {
      const phrase = sentence.constituents[next];
      if (phrase && phrase.first === index) {
        next++;
        const below = childrenOf(phrase.first, phrase.last);
        const height = 1 + below.reduce((most, child) => Math.max(most, child.height), 0);
        children.push({...phrase, children: below, height});
      } else {
        children.push({token: sentence.tokens[index], first: index, last: index, height: 0});
      }
    }
    return children;
  }
  return childrenOf(0, sentence.tokens.length - 1);
}

// Gives each node its left, right and centre. A word's column is as wide as the labels above it.
function layOut(node, left, leastWidth = 0) {
  node.left = left;
  if (node.token) {
    node.right = left + GAP + Math.max(leastWidth, widthOf(node.token.text, "15px"), widthOf(node.token.tag, "11px"));
    node.x = (left + node.right) / 2;
    return;
  }
  const width = Math.max(leastWidth, widthOf(labelOf(node), "600 13px"));
  node.right = left;
  for (const child of node.children) {
    layOut(child, node.right, node.children.length === 1 ? width : 0);
    node.right = child.right;
  }
  node.x = (node.children[0].x + node.children[node.children.length - 1].x) / 2;
}

function tokenStyles(sentence) {
  const styles = sentence.tokens.map(() => "");
  for (const {kind, first, last} of sentence.disfluencies) {
    styles.fill(kind === "reparandum" || kind === "editing-phrase" ? "retracted" : "aside", first, last + 1);
  }
  return styles;
}

class SentenceView {
  constructor(sentence, terms) {
    this.sentence = sentence;
    this.terms = terms;
    this.styles = tokenStyles(sentence);
    // For each token, the elements that light up: one in the text, one in the drawing.
    this.marks = sentence.tokens.map(() => []);
  }

  addTo(parent) {
    const {number, document: name, confidence, status} = this.sentence;
    const article = html(parent, "article", "");
    const summary = html(article, "div", "summary");
    html(summary, "span", "", (name ? name + " · " : "") + "sentence " + number);
    html(summary, "span", grade(confidence), "confidence " + confidence.toFixed(2));
    html(summary, "span", status, status);
    this.addText(html(article, "p", "text"));
    this.addDrawing(html(article, "div", "drawing"));
  }

  found(token) {
    return this.terms.some(term => tokenMatches(token, term)) ? " found" : "";
  }

  addText(paragraph) {
    this.sentence.tokens.forEach((token, index, tokens) => {
      if (index > 0 && tokens[index - 1].end < token.begin) {
        paragraph.append(" ");
      }
      this.marks[index].push(html(paragraph, "span", this.styles[index] + this.found(token), token.text));
    });
  }

  addDrawing(parent) {
    const tops = buildTree(this.sentence);
    const apart = this.sentence.status === "partial";
    let right = 0;
    for (const top of tops) {
      layOut(top, right + (apart ? FRAGMENT_GAP / 2 : 0));
      right = top.right + (apart ? FRAGMENT_GAP / 2 : 0);
    }
    this.baseline = ROW * tops.reduce((most, top) => Math.max(most, top.height), 0) + 18;
    const height = this.baseline + 30;
    this.canvas = svg(parent, "svg", {width: right + 2, height});
    for (const top of tops) {
      if (apart) {
        const y = this.yOf(top) - 16;
        svg(this.canvas, "rect", {class: "fragment", x: top.left - 4, y, width: top.right - top.left + 8, height: height - y - 1, rx: 6});
      }
      this.draw(top);
    }
  }

  yOf(node) {
    return this.baseline - ROW * node.height;
  }

  draw(node) {
    const {x} = node;
    const y = this.yOf(node);
    for (const child of node.children ?? []) {
      svg(this.canvas, "path", {class: "branch", d: `M${x} ${y + 16}L${child.x} ${y + ROW - 13}V${this.yOf(child) - 12}`});
      this.draw(child);
    }
    const group = svg(this.canvas, "g", {class: "node"});
    if (node.token) {
      const box = {class: "backdrop" + this.found(node.token), x: node.left + 2, y: y + 4, width: node.right - node.left - 4, height: 22, rx: 3};
      this.marks[node.first].push(svg(group, "rect", box));
      svg(group, "text", {class: "tag", x, y}, node.token.tag);
      svg(group, "text", {class: "word " + this.styles[node.first], x, y: y + 20}, node.token.text);
    } else {
      const width = widthOf(labelOf(node), "600 13px") + 10;
      const found = this.terms.some(term => phraseMatches(node, term)) ? " found" : "";
      svg(group, "rect", {class: "backdrop" + found, x: x - width / 2, y: y - 13, width, height: 28, rx: 3});
      svg(group, "text", {class: "label " + grade(node.confidence), x, y}, labelOf(node));
      svg(group, "text", {class: "confidence", x, y: y + 12}, node.confidence.toFixed(2));
      group.setAttribute("tabindex", 0);
    }
    for (const [event, on] of Object.entries({mouseenter: true, focus: true, mouseleave: false, blur: false})) {
      group.addEventListener(event, () => this.point(node, group, on));
    }
  }

  point(node, group, on) {
    const words = this.marks.slice(node.first, node.last + 1).flat();
    [group.firstChild, ...words].forEach(element => element.classList.toggle("pointed", on));
  }
}

document.addEventListener("DOMContentLoaded", () => {
  const byId = id => document.getElementById(id);
  const sentences = Array.from(document.querySelectorAll("script.sentence"),
      (script, index) => ({...JSON.parse(script.textContent), number: index + 1}));
  let terms = [];
  let matching = sentences;
  let first = 0;

  function show(start) {
    first = start;
    const page = matching.slice(first, first + PAGE_SIZE);
    byId("sentences").replaceChildren();
    page.forEach(sentence => new SentenceView(sentence, terms).addTo(byId("sentences")));
    byId("range").textContent = page.length ? `${first + 1}–${first + page.length} of ${matching.length}` : "no sentences";
    byId("previous").disabled = first === 0;
    byId("next").disabled = first + PAGE_SIZE >= matching.length;
    window.scrollTo(0, 0);
  }

  byId("search").addEventListener("input", event => {
    terms = event.target.value.split(/\s+/).filter(Boolean);
    matching = sentences.filter(sentence => sentenceMatches(sentence, terms));
    show(0);
  });
  byId("previous").addEventListener("click", () => show(first - PAGE_SIZE));
  byId("next").addEventListener("click", () => show(first + PAGE_SIZE));
  show(0);
});
