// Draws charts only once their fold is open, which keeps a page of a hundred cases quick.

const charts = new Map();
const all = (selector, within = document) => [...within.querySelectorAll(selector)];

function applyKey(element) {
  for (const button of all(".key button", element.closest(".row"))) {
    charts.get(element)?.show(button.value, button.getAttribute("aria-pressed") === "true");
  }
}

function draw(within) {
  for (const element of all(".chart", within)) {
    if (element.closest("details:not([open]), [hidden]")) continue;
    if (charts.has(element)) charts.get(element).fit();
    else charts.set(element, new Chart(element));
  }
}

function openLinkedCase() {
  const fold = document.getElementById(location.hash.slice(1));
  if (!fold?.matches(".case")) return;
  all("#case-controls input").forEach((filter) => (filter.value = ""));
  filterCases("");
  fold.open = true;
  fold.scrollIntoView();
}

function filterCases(text) {
  const words = text.toLowerCase().split(/\s+/);
  for (const fold of all(".case")) {
    const label = fold.querySelector("b").textContent.toLowerCase();
    fold.hidden = !words.every((word) => label.includes(word));
  }
  for (const group of all(".group")) group.hidden = !group.querySelector(".case:not([hidden])");
}

function addCaseControls(place) {
  const make = (name, properties) => Object.assign(document.createElement(name), properties);
  const setOpen = (open) => () => all(".case:not([hidden])").forEach((fold) => (fold.open = open));
  place.append(
    make("input", {
      type: "search",
      placeholder: "Filter the cases",
      ariaLabel: "Filter the cases",
      oninput: (event) => filterCases(event.target.value),
    }),
    make("button", { id: "open-all", textContent: "Open all", onclick: setOpen(true) }),
    make("button", { textContent: "Close all", onclick: setOpen(false) }),
  );
}

for (const button of all(".key button")) {
  button.addEventListener("click", () => {
    button.setAttribute("aria-pressed", button.getAttribute("aria-pressed") !== "true");
    all(".chart", button.closest(".row")).forEach(applyKey);
  });
}
for (const fold of all(".case")) fold.addEventListener("toggle", () => draw(fold));
all("#case-controls").forEach(addCaseControls);
addEventListener("resize", () => draw(document));
addEventListener("hashchange", openLinkedCase);
openLinkedCase();
draw(document);
