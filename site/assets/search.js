// The search box. Every word typed must start a word of the entry. The whole phrase counts most, and a title more than a text.
(() => {
  const box = document.querySelector(".search");
  const input = box.querySelector("input");
  const list = box.querySelector("ul");
  const root = document.documentElement.dataset.root ?? "";
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const GREEK = { α: "alpha", β: "beta", γ: "gamma", δ: "delta", λ: "lambda", μ: "mu", σ: "sigma" };
  let entries;

  /** One spelling for β and \beta, − and -, 3(j) and 3j. A dash that starts a word stays, as in --strict and -r. */
  const fold = (text) =>
    ` ${text}`
      .normalize("NFKD")
      .toLowerCase()
      .replace(/\p{M}|(?<=\d) ?\((?=[a-z]\))/gu, "")
      .replace(/[αβγδλμσ]/g, (letter) => GREEK[letter])
      .replace(/[−–]/g, "-")
      .replace(/(?<=[\p{L}\d])-|[^\p{L}\d|-]/gu, " ")
      .replace(/ +/g, " ")
      .trimEnd();

  function score({ title, names, text }, phrase) {
    const inText = (part) => {
      const count = text.split(part).length - 1;
      return count / (count + 0.5 + text.length / 1000);
    };
    const weigh = (part) => 2 * title.includes(part) + 2 * names.includes(part) + inText(part) + 0.5 * `${title}${names}${text}`.includes(part.replace(" ", " --"));
    const weights = phrase.split(/(?= )/).map(weigh);
    // An entry's first name is its id.
    const place = `${names} |${title}`.split(" |").indexOf(phrase);
    return weights.includes(0) ? 0 : weights.reduce((a, b) => a + b) / weights.length + (weights.length > 1 ? 3 * weigh(phrase) : 0) + (place === 0 ? 8 : place > 0 ? 4 : 0);
  }

  function show() {
    const phrase = fold(input.value);
    list.hidden = !phrase || !entries;
    if (list.hidden) return;
    const items = entries
      .map((entry) => [score(entry.folded, phrase), entry])
      .filter(([points]) => points > 0)
      .sort(([a], [b]) => b - a)
      .slice(0, 30)
      .map(([, entry]) => {
        const item = make("li");
        item.append(make("a", { href: root + entry.href, textContent: entry.title }), make("span", { textContent: entry.kind }));
        return item;
      });
    list.replaceChildren(...(items.length ? items : [make("li", { textContent: "Nothing matches." })]));
  }

  // The index holds the whole manual, so it is loaded only for a reader who searches.
  function load() {
    const onload = () => {
      entries = window.searchIndex.map((entry) => ({ ...entry, folded: { title: fold(entry.title), names: fold(entry.names), text: fold(entry.text) } }));
      show();
    };
    document.head.append(make("script", { src: `${root}assets/search-index.js`, onload }));
  }

  box.hidden = false;
  input.addEventListener("focus", load, { once: true });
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
    if (!box.contains(event.target) || event.target.closest("a")) list.hidden = true;
  });
})();
