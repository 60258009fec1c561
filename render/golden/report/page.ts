/** The report's style sheet. */
export const STYLE = `
:root{color-scheme:light dark;--line:#8884;--accent:light-dark(#2458d3,#8db0ff)}
*{box-sizing:border-box}[hidden]{display:none!important}
body{margin:0;display:grid;grid-template-columns:280px minmax(0,1fr);height:100vh;font:14px/1.5 system-ui,sans-serif}
nav,main{padding:20px;overflow:auto;overflow-wrap:anywhere}nav{background:#8881;border-right:1px solid var(--line)}
h1,h2{margin:0 0 12px;font-size:18px}pre{white-space:pre-wrap}small{opacity:.7}
button{font:inherit;padding:5px 12px;border:1px solid var(--line);border-radius:6px;background:none;cursor:pointer}
nav button{display:block;width:100%;margin:6px 0;text-align:left}
[aria-pressed=true]{color:var(--accent);border-color:var(--accent)}
.stage{display:grid;grid-auto-flow:column;grid-auto-columns:1fr;gap:12px;margin:12px 0;touch-action:none;user-select:none}
figure{margin:0;position:relative;height:55vh;overflow:hidden;background:Canvas;border:1px solid var(--line);cursor:crosshair}
figcaption{position:absolute;z-index:1;padding:2px 8px;background:Canvas}
img{position:absolute;transform-origin:0 0;image-rendering:pixelated;pointer-events:none;background:repeating-conic-gradient(#bbb 0 25%,#eee 0 50%) 0 0/8px 8px}
input{display:none;width:100%}[data-view=slider] input{display:block}output{display:block;min-height:1.5em;font-family:monospace}
[data-view=side] .diff,[data-view=slider] .diff,[data-view=blink] .diff,[data-view=diff] figure:not(.diff){display:none}
[data-view=slider] figure,[data-view=blink] figure{grid-area:1/1;isolation:isolate}.actual figcaption{right:0}
[data-view=slider] .actual{clip-path:inset(0 0 0 var(--split,50%))}
[data-view=blink] .actual{animation:blink 1s step-end infinite}@keyframes blink{50%{opacity:0}}`;

/** The report's script. It is the same for every report, so no text from a scene is ever code. */
export const SCRIPT = `
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const sections = all('section'), links = all('nav button');
let current = 0, zoom = 1, x = 0, y = 0;
const here = (selector) => sections[current] ? all(selector, sections[current]) : [];
const place = () => here('img').forEach((image) => { image.style.transform = 'translate(' + x + 'px,' + y + 'px) scale(' + zoom + ')'; });
function fit() {
  const frame = here('figure').find((figure) => figure.clientWidth);
  if (!frame) return;
  const [width, height] = ['naturalWidth', 'naturalHeight'].map((side) => Math.max(1, ...here('img').map((image) => image[side])));
  zoom = Math.min(frame.clientWidth / width, frame.clientHeight / height);
  if (zoom > 1) zoom = Math.floor(zoom);
  x = Math.round((frame.clientWidth - width * zoom) / 2);
  y = Math.round((frame.clientHeight - height * zoom) / 2);
  place();
}
function show(index) {
  current = (index + sections.length) % sections.length;
  sections.forEach((section, i) => { section.hidden = i !== current; links[i].ariaPressed = i === current; });
  fit();
}
const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
function pixel(image, column, row) {
  if (column < 0 || row < 0 || column >= image.naturalWidth || row >= image.naturalHeight) return 'outside';
  probe.clearRect(0, 0, 1, 1);
  probe.drawImage(image, -column, -row);
  return probe.getImageData(0, 0, 1, 1).data.join(' ');
}
links.forEach((link, i) => { link.onclick = () => show(i); });
all('.views button').forEach((button) => { button.onclick = () => {
  sections[current].dataset.view = button.value;
  here('.views button').forEach((other) => { other.ariaPressed = other === button; });
  fit();
}; });
all('input').forEach((input) => { input.oninput = () => sections[current].style.setProperty('--split', input.value + '%'); });
all('.copy').forEach((button) => { button.onclick = async () => {
  const [code] = here('code');
  try { await navigator.clipboard.writeText(code.textContent); button.textContent = 'Copied'; }
  catch { getSelection().selectAllChildren(code); }
}; });
all('figure').forEach((figure) => {
  figure.onwheel = (event) => {
    event.preventDefault();
    const factor = Math.min(128, Math.max(0.05, zoom * Math.exp(-event.deltaY / 400))) / zoom;
    x += (event.offsetX - x) * (1 - factor); y += (event.offsetY - y) * (1 - factor); zoom *= factor;
    place();
  };
  figure.onpointermove = (event) => {
    if (event.buttons) { x += event.movementX; y += event.movementY; place(); }
    const column = Math.floor((event.offsetX - x) / zoom), row = Math.floor((event.offsetY - y) / zoom);
    here('output')[0].textContent = [column + ', ' + row, ...here('figure:not(.diff) img').map((image) => image.alt + ' ' + pixel(image, column, row))].join(' | ');
  };
});
onkeydown = (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === 'j') show(current + 1);
  else if (event.key === 'k') show(current - 1);
  else if (event.key === '0') fit();
  else here('.views button')[event.key - 1]?.click();
};
onload = () => show(0);
onresize = fit;`;
