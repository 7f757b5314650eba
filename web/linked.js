// Runs before the first paint: the screen that was drawn at build time is only right without a link.
document.documentElement.toggleAttribute("data-linked", !["", "#v=1&converter=kodak&weights=tuned"].includes(location.hash));
// The story's still pictures are fetched only for someone who scrolls.
document.documentElement.toggleAttribute("data-unscrolled", true);
addEventListener("scroll", () => document.documentElement.removeAttribute("data-unscrolled"), { once: true });
