(() => {
  const byId = (id) => document.getElementById(id);
  const { scraps, screens, start, slides } = JSON.parse(byId("screens").textContent);
  const last = screens.length - 1;
  if (last < 0) return;
  let current = 0;
  // The screens whose question has been answered, or given up.
  const settled = new Set();

  const say = (element) => (byId("spoken").textContent = element.textContent);
  const isOpen = (index) => screens[index]?.question && !settled.has(index);
  const form = () => document.querySelector("#screen form");

  function show(wanted, praise = "") {
    current = Math.max(0, Math.min(last, wanted));
    byId("screen").innerHTML = screens[current].scraps.map((index) => scraps[index]).join("");
    for (const line of document.querySelectorAll(".working tr:last-child, .code mark")) {
      const panel = line.closest("section");
      panel.scrollTop += line.getBoundingClientRect().bottom - panel.getBoundingClientRect().bottom;
    }
    const told = document.querySelector(".told");
    if (praise) told.insertAdjacentHTML("afterbegin", `<span class="praise">${praise}</span> `);
    say(told);
    byId("timeline").value = current;
    // A disabled button would drop the focus, and with it the keys.
    byId("back").setAttribute("aria-disabled", current === 0);
    byId("on").setAttribute("aria-disabled", current === last);
    byId("how").setAttribute("aria-disabled", !document.querySelector(".parts"));
  }

  // Forwards it stops at the first question that is still open.
  function go(wanted) {
    let reached = current;
    while (reached < Math.min(wanted, last) && !isOpen(reached + 1)) reached += 1;
    show(Math.min(reached, wanted));
    if (reached < Math.min(wanted, last)) ask(screens[current + 1].question);
  }

  function ask(question) {
    const template = byId("asking");
    document.querySelector(".told").replaceWith(template.content.cloneNode(true));
    const asking = form();
    const output = asking.querySelector("output");
    let hints = 0;
    const tell = (html) => {
      output.innerHTML = html;
      say(output);
    };
    const settle = (praise) => {
      settled.add(current + 1);
      show(current + 1, praise);
      byId("on").focus({ preventScroll: true });
    };
    const hint = () => (hints < question.hints.length ? tell(question.hints[hints++]) : settle());
    asking.firstElementChild.innerHTML = question.form;
    asking.querySelector(".hint").onclick = hint;
    asking.onsubmit = (event) => {
      event.preventDefault();
      const values = [...asking.querySelectorAll("input:not([type]), input:checked")].map((it) => it.value);
      if (values.join("").trim() === "") return hint();
      const outcome = answers.judge(question, values);
      if (outcome.isRight) return settle(outcome.told);
      tell(outcome.told ?? template.dataset[outcome] ?? question.otherwise);
    };
    say(asking.firstElementChild);
    asking.querySelector("input").focus({ preventScroll: true });
  }

  function nextStop(direction) {
    let index = current + direction;
    while (screens[index] && !screens[index].stop) index += direction;
    return index;
  }

  function followLink() {
    const slide = slides[Number(location.hash.replace("#slide-", "")) - 1];
    byId("contents")?.removeAttribute("open");
    show(slide ?? (current || start));
  }

  const keys = {
    ArrowRight: () => current + 1,
    ArrowLeft: () => current - 1,
    ArrowDown: () => nextStop(1),
    PageDown: () => nextStop(1),
    ArrowUp: () => nextStop(-1),
    PageUp: () => nextStop(-1),
    Home: () => 0,
    End: () => last,
  };

  document.addEventListener("keydown", (event) => {
    const goal = keys[event.key];
    const scrolls = document.body.classList.contains("reading") && !/Left|Right/.test(event.key);
    const types = event.target.closest?.("form");
    if (!goal || scrolls || types || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    go(goal());
  });

  byId("back").onclick = () => go(form() ? current : current - 1);
  byId("on").onclick = () => (form() ? form().requestSubmit() : go(current + 1));
  byId("how").onclick = () => {
    const opened = byId("player").classList.toggle("opened");
    byId("how").setAttribute("aria-expanded", opened);
    if (opened) document.querySelector(".parts")?.focus();
  };
  byId("print").onclick = () => window.print();
  byId("whole").onclick = () => {
    const reading = document.body.classList.toggle("reading");
    byId("whole").setAttribute("aria-expanded", reading);
    if (reading) document.querySelector("nav").scrollIntoView();
  };
  byId("timeline").max = last;
  byId("timeline").oninput = (event) => go(Number(event.target.value));
  window.addEventListener("hashchange", followLink);
  // A link to the slide that the address already names changes nothing, and must still lead there.
  for (const link of document.querySelectorAll("#contents a")) {
    link.addEventListener("click", () => link.hash === location.hash && followLink());
  }

  byId("player").hidden = false;
  document.body.classList.add("stepping");
  followLink();
})();
