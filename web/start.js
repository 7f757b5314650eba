// Starts the page. Trunk would inline this, which the Content-Security-Policy forbids.
const { js, wasm } = document.querySelector("script[data-wasm]").dataset;
try {
  const { default: start } = await import(js);
  await start({ module_or_path: wasm });
} catch (error) {
  // The screen that was drawn at build time would look alive. Under it, the page says what it needs.
  document.getElementById("first-screen")?.remove();
  throw error;
}
