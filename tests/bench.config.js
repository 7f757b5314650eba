import tests from "./playwright.config.js";

export default { ...tests, testMatch: "*.bench.js", timeout: 900_000 };
