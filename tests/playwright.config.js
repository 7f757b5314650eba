import { defineConfig } from "@playwright/test";

const port = process.env.TEST_PORT ?? "8391";
const baseURL = `http://127.0.0.1:${port}/some/sub-path/`;

export default defineConfig({
  testMatch: process.env.TEST_MATCH ?? "*.spec.js",
  // Generous limits for slow machines. No test judges speed.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  workers: 2,
  fullyParallel: true,
  reporter: "list",
  use: {
    baseURL,
    // Only offline.spec.js needs one; elsewhere it would hide requests from the tests.
    serviceWorkers: "block",
    viewport: { width: 1440, height: 900 },
    launchOptions: {
      executablePath: process.env.CHROMIUM || undefined,
      args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--process-per-site"],
    },
  },
  webServer: { command: `node serve.js ${port}`, url: baseURL },
});
