"use strict";

function show(button) {
  for (const element of document.querySelectorAll("rect.lit, button.lit")) {
    element.classList.remove("lit");
  }
  button.classList.add("lit");
  for (const id of button.dataset.targets.trim().split(" ")) {
    document.getElementById(id).classList.add("lit");
  }
  document.getElementById("story").textContent = button.getAttribute("aria-label");
}

for (const button of document.querySelectorAll("button")) {
  button.addEventListener("mouseenter", () => show(button));
  button.addEventListener("focus", () => show(button));
}
