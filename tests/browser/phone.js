// Drives a page in a frame of a phone's size. A test appends its `visit`, whose result is reported.
const frame = document.querySelector("iframe");
const find = (selector) => frame.contentDocument.querySelector(selector);
const all = (selector) => [...frame.contentDocument.querySelectorAll(selector)];
const words = (element) => element.textContent.replace(/\s+/g, " ").trim();
const heard = () => words(find("#spoken"));
const press = (id) => find(`#${id}`).click();
const isAtEnd = () => find("#on").getAttribute("aria-disabled") === "true";
const pause = () => new Promise((resume) => setTimeout(resume, 50));

function answer(...values) {
  all("#screen form input").forEach((field, index) => (field.value = values[index] ?? ""));
  press("on");
  return heard();
}

// What a pupil would have to scroll for.
function outOfView() {
  const page = frame.contentWindow;
  const above = find("nav").getBoundingClientRect().top;
  const isHidden = (element, limit) => {
    const box = element.getBoundingClientRect();
    return box.top < 0 || box.left < 0 || box.bottom > limit + 1 || box.right > page.innerWidth + 1;
  };
  const shown = (selector) => all(selector).filter((element) => element.offsetHeight > 0);
  return [
    ...shown("#screen figure, #screen .told").filter((element) => isHidden(element, above)),
    ...shown("nav button").filter((element) => isHidden(element, page.innerHeight)),
  ].map(words);
}

window.onload = async () => {
  const report = await visit().catch((error) => ({ error: `${error.stack}` }));
  const bytes = new TextEncoder().encode(JSON.stringify(report));
  // As numbers it passes through the dump of the page without being escaped.
  document.body.innerHTML = `<pre>${JSON.stringify([...bytes])}</pre>`;
};
