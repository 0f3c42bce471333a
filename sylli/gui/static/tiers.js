// Draws a stretch of a recording: its tiers, below its sound's intensity.

import { byId, svg } from "./dom.js";
import { lifeOf, owners } from "./owners.js";
import { HEIGHT, envelope, hasSound, play } from "./sound.js";

const ROW_HEIGHT = 50;
const NAME_HEIGHT = 17;
const pen = document.createElement("canvas").getContext("2d");

/** A label is made smaller, or turned, and only then shortened. Its tooltip has all of it. */
function drawLabel(label, x, y, width, height) {
  const size = (text) => pen.measureText(text).width + 3;
  const scale = Math.min(width / size(label), 1);
  const turned = Math.min(height / size(label), width / 14, 1);
  const place = (text, factor, turn) => svg("text", {
    transform: `translate(${x} ${y}) rotate(${turn}) scale(${factor})`, y: 5, "text-anchor": "middle",
  }, text);
  if (scale >= 0.65) return place(label, scale, 0);
  if (turned >= 0.55) return place(label, turned, -90);
  const letters = [...label].slice(0, 200);
  while (letters.length && 0.8 * size(`${letters.join("")}…`) > width) letters.pop();
  return width > 12 ? place(`${letters.join("")}…`, 0.8, 0) : "";
}

function drawInterval([from, to, label], x, y) {
  const left = x(from);
  const width = x(to) - left;
  const height = ROW_HEIGHT - NAME_HEIGHT - 4;
  const title = svg("title", {}, `${label}: ${from.toFixed(3)} to ${to.toFixed(3)} s`);
  if (!width) {
    return svg("g", {}, title, svg("line", { x1: left, x2: left, y1: y, y2: y + height }),
      svg("text", { x: left + 3, y: y + height / 2 + 5 }, label));
  }
  const onkeydown = (event) => event.key === "Enter" && play(from, to);
  const playable = hasSound() ? { role: "button", tabindex: 0, onclick: () => play(from, to), onkeydown } : {};
  return svg("g", playable, title, svg("rect", { x: left, y, width, height }),
    drawLabel(label, left + width / 2, y + height / 2, width, height));
}

export async function drawTiers({ tiers, start: from, length, offset }) {
  const width = Math.max(byId("timed-view").clientWidth - 34, 700);
  const x = (time) => Math.min(Math.max((time - from) / (length || 1), 0), 1) * (width - 2) + 1;
  const life = lifeOf(owners.recording);
  const curve = await envelope(from, length, x, offset);
  if (life.aborted) return;
  const above = curve ? HEIGHT : 0;
  pen.font = `14px ${getComputedStyle(document.body).getPropertyValue("--phones")}`;
  const rows = tiers.map(({ name, added, intervals }, index) =>
    svg("g", { class: added && "added" },
      svg("path", { class: "lane", d: `M0 ${index * ROW_HEIGHT + NAME_HEIGHT}h${width}v${ROW_HEIGHT - NAME_HEIGHT - 4}H0` }),
      svg("text", { class: "name", y: index * ROW_HEIGHT + NAME_HEIGHT - 4 }, name),
      ...intervals.filter(([begin, end]) => begin === end || x(begin) < x(end))
        .map((visible) => drawInterval(visible, x, index * ROW_HEIGHT + NAME_HEIGHT))));
  const height = tiers.length * ROW_HEIGHT + 20;
  const ticks = ["start", "middle", "middle", "middle", "end"].map((anchor, index) => {
    const time = from + (length * index) / 4;
    return svg("text", { class: "name", x: x(time), y: height - 6, "text-anchor": anchor }, `${time.toFixed(2)} s`);
  });
  byId("tiers").replaceChildren(svg("svg", { width, height: above + height, role: "group", "aria-label": "Tiers" },
    curve ?? "", svg("g", { transform: `translate(0 ${above})` }, ...rows, ...ticks)));
}
