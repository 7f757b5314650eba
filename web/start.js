// Starts the page. Trunk would inline this, which the Content-Security-Policy forbids.
const { js, wasm } = document.querySelector("script[data-wasm]").dataset;
const { default: start } = await import(js);
await start({ module_or_path: wasm });
