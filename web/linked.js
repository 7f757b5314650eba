// Runs before the first paint: the screen that was drawn at build time is only right without a link.
document.documentElement.toggleAttribute("data-linked", !["", "#v=1&weights=tuned"].includes(location.hash));
