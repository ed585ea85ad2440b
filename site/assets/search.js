// The search box. Every word typed must occur; matches in a title come first.
(() => {
  const box = document.querySelector(".search");
  const input = box.querySelector("input");
  const list = box.querySelector("ul");
  const root = document.documentElement.dataset.root ?? "";
  const fold = (text) => text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  const holds = (text, words) => words.every((word) => fold(text).includes(word));
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);

  function show() {
    const words = fold(input.value).split(/\s+/).filter(Boolean);
    const items = window.searchIndex
      .filter((entry) => holds(`${entry.title} ${entry.text}`, words))
      .sort((a, b) => holds(b.title, words) - holds(a.title, words))
      .slice(0, 30)
      .map((entry) => {
        const item = make("li");
        item.append(make("a", { href: root + entry.href, textContent: entry.title }), make("span", { textContent: entry.kind }));
        return item;
      });
    list.replaceChildren(...(items.length ? items : [make("li", { textContent: "Nothing matches." })]));
    list.hidden = words.length === 0;
  }

  box.hidden = false;
  input.addEventListener("input", show);
  box.addEventListener("keydown", (event) => {
    const stops = [input, ...list.querySelectorAll("a")];
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move) {
      event.preventDefault();
      stops[stops.indexOf(document.activeElement) + move]?.focus();
    } else if (event.key === "Enter" && event.target === input && !list.hidden) {
      stops[1]?.click();
    } else if (event.key === "Escape") {
      input.focus();
      list.hidden = true;
    }
  });
  document.addEventListener("click", (event) => {
    if (!box.contains(event.target)) list.hidden = true;
  });
})();
