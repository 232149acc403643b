// Shows what is about the chosen group and the ticked solvers.
const form = document.getElementById("filter");
const groups = document.getElementById("group");
const boxes = [...form.querySelectorAll("input")];
const folds = [...document.querySelectorAll(".fold")];
const foldsAtFirst = folds.map((fold) => fold.open);

function isWanted({ group, all, any }) {
  const isTicked = (solver) => boxes[solver].checked;
  return (
    (!group || !groups.value || group === groups.value) &&
    (!all || all.split(" ").every(isTicked)) &&
    (!any || any.split(" ").some(isTicked))
  );
}

function filter() {
  for (const part of document.querySelectorAll("[data-group], [data-all], [data-any]"))
    part.hidden = !isWanted(part.dataset);
  for (const table of document.querySelectorAll("details[id] table")) {
    const about = [...table.querySelectorAll("[data-all]")];
    table.closest("details").hidden ||= about.length > 0 && about.every((part) => part.hidden);
  }
  for (const fold of folds) fold.hidden = !fold.querySelector("[data-group]:not([hidden])");
}

function tickAll(checked) {
  for (const box of boxes) box.checked = checked;
  filter();
}

groups.addEventListener("change", () =>
  folds.forEach((fold, i) => (fold.open = groups.value !== "" || foldsAtFirst[i])),
);
form.addEventListener("change", filter);
document.getElementById("all-solvers").addEventListener("click", () => tickAll(true));
document.getElementById("no-solver").addEventListener("click", () => tickAll(false));
form.hidden = false;
filter();
