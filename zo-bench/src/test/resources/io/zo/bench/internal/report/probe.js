// Axes and grids are grey, so only a coloured pixel shows that a line was drawn.
function hasLine(chart) {
  const canvas = chart.querySelector("canvas");
  if (!canvas?.width) return false;
  const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
  return pixels.some((red, i) => i % 4 === 0 && pixels[i + 3] > 128 && Math.abs(red - pixels[i + 2]) > 30);
}

document.getElementById("open-all")?.click();
setTimeout(() => {
  const found = [...document.querySelectorAll(".chart")];
  if (window !== top) {
    for (const box of document.querySelectorAll("html, .answer .table")) {
      if (box.scrollWidth > box.clientWidth) console.error(`${box.localName} scrolls sideways`);
    }
  }
  top.document.body.dataset.probed = `${found.length} ${found.filter(hasLine).length}`;
}, 2000);
