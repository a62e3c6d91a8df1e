// Lets a file be dropped anywhere on the page, and makes the print button work. All else is plain HTML.
"use strict";

const input = document.getElementById("file");
if (input) {
  const zone = document.getElementById("drop");
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    if (event.dataTransfer.files.length === 1) {
      input.files = event.dataTransfer.files;
      document.getElementById("target")?.focus();
    }
  });
}

document.getElementById("print")?.addEventListener("click", () => window.print());
