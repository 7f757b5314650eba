import { createServer } from "node:http";
import { test as plain } from "@playwright/test";
import { Lab, expect, sample } from "./lab.js";

plain("no request leaves the page's origin, whatever it or its worker is told to fetch", async ({ page }) => {
  const arrived = [];
  const other = createServer((request, response) => {
    arrived.push(request.url);
    response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end();
  });
  await new Promise((listening) => other.listen(0, "127.0.0.1", listening));
  const address = `http://127.0.0.1:${other.address().port}/`;

  const lab = new Lab(page);
  const drawing = `<svg xmlns="http://www.w3.org/2000/svg"><image href="${address}a"/><script>fetch("${address}b")</script></svg>`;
  await lab.open("", sample("coffee.png"));
  await lab.choose({ name: "spy.svg", mimeType: "", buffer: Buffer.from(drawing) });
  await lab.drop([], { "text/html": `<img src="${address}c">` });
  await expect(lab.alert).toContainText("fetches nothing");
  await lab.pick("Which converter?");
  await lab.exported("One-page report");
  const fetches = (address) => fetch(address).then(() => true, () => false);
  const loads = (address) => new Promise((done) => Object.assign(new Image(), { onload: () => done(true), onerror: () => done(false), src: address }));
  expect([await page.evaluate(fetches, address), await page.workers()[0].evaluate(fetches, address)]).toEqual([false, false]);
  await page.evaluate(loads, address);
  expect(arrived).toEqual([]);

  // The server would have noticed.
  await fetch(`${address}control`);
  expect(arrived).toEqual(["/control"]);
  other.close();
});
