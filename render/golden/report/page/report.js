// The same for every report, so no text from a scene is ever code.
/* global document, getSelection, OffscreenCanvas, window */

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const sections = all('section');
const links = all('nav button');
let [current, zoom, x, y] = [0, 1, 0, 0];
const here = (selector) => (sections[current] ? all(selector, sections[current]) : []);
const place = () =>
  here('img').forEach((image) => {
    image.style.transform = `translate(${x}px, ${y}px) scale(${zoom})`;
    image.style.backgroundSize = `${16 / zoom}px ${16 / zoom}px`;
    image.style.imageRendering = zoom < 1 ? 'auto' : '';
  });

function fit() {
  const frame = here('figure').find((figure) => figure.clientWidth);
  if (!frame) return;
  const [width, height] = ['naturalWidth', 'naturalHeight'].map((side) =>
    Math.max(1, ...here('img').map((image) => image[side])),
  );
  zoom = Math.min(frame.clientWidth / width, frame.clientHeight / height);
  if (zoom > 1) zoom = Math.floor(zoom);
  x = Math.round((frame.clientWidth - width * zoom) / 2);
  y = Math.round((frame.clientHeight - height * zoom) / 2);
  place();
}

function show(index) {
  current = (index + sections.length) % sections.length;
  sections.forEach((section, i) => {
    section.hidden = i !== current;
    links[i].ariaPressed = i === current;
  });
  fit();
}

const probe = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

function pixel(image, column, row) {
  if (column < 0 || row < 0 || column >= image.naturalWidth || row >= image.naturalHeight) return 'outside';
  probe.clearRect(0, 0, 1, 1);
  probe.drawImage(image, -column, -row);
  return probe.getImageData(0, 0, 1, 1).data.join(' ');
}

links.forEach((link, i) => {
  link.onclick = () => show(i);
});

all('.views button').forEach((button) => {
  button.onclick = () => {
    sections[current].dataset.view = button.value;
    here('.views button').forEach((other) => {
      other.ariaPressed = other === button;
    });
    fit();
  };
});

all('input').forEach((input) => {
  input.oninput = () => sections[current].style.setProperty('--split', input.value + '%');
});

all('.copy').forEach((button) => {
  button.onclick = async () => {
    const [code] = here('code');
    try {
      await navigator.clipboard.writeText(code.textContent);
      button.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(code);
    }
  };
});

all('figure').forEach((figure) => {
  figure.onwheel = (event) => {
    event.preventDefault();
    const factor = Math.min(128, Math.max(0.05, zoom * Math.exp(-event.deltaY / 400))) / zoom;
    x += (event.offsetX - x) * (1 - factor);
    y += (event.offsetY - y) * (1 - factor);
    zoom *= factor;
    place();
  };
  figure.onpointermove = (event) => {
    if (event.buttons) {
      x += event.movementX;
      y += event.movementY;
      place();
    }
    const column = Math.floor((event.offsetX - x) / zoom),
      row = Math.floor((event.offsetY - y) / zoom);
    here('output')[0].textContent = [
      column + ', ' + row,
      ...here('figure:not(.diff) img').map((image) => image.alt + ' ' + pixel(image, column, row)),
    ].join(' | ');
  };
});

window.onkeydown = (event) => {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === 'j') show(current + 1);
  else if (event.key === 'k') show(current - 1);
  else if (event.key === '0') fit();
  else here('.views button')[event.key - 1]?.click();
};
window.onload = () => show(0);
window.onresize = fit;
