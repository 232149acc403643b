// Sorts a table by the heading that is clicked. Empty cells always go last.
const collator = new Intl.Collator("en", { numeric: true });

function numberIn(text) {
  if (text === "∞") return Infinity;
  if (text.startsWith("<")) return 0;
  return parseFloat(text.replace("[", ""));
}

function sortBy(heading) {
  const table = heading.closest("table");
  const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  const compare = heading.classList.contains("t")
    ? collator.compare
    : (a, b) => numberIn(a) - numberIn(b) || 0;
  const textOf = (row) => row.cells[heading.cellIndex].textContent.replace(/[†–]/g, "").trim();
  const rows = [...table.tBodies[0].rows].sort((first, second) => {
    const a = textOf(first), b = textOf(second);
    return a && b ? sign * compare(a, b) : !a - !b;
  });
  table.tBodies[0].append(...rows);
  table.classList.add("sorted");
  for (const other of heading.parentNode.cells) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
}

for (const heading of document.querySelectorAll(".sortable th")) {
  heading.tabIndex = 0;
  heading.addEventListener("click", () => sortBy(heading));
  heading.addEventListener("keydown", (event) => event.key === "Enter" && sortBy(heading));
}
