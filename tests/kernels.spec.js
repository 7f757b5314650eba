import { expect, test } from "@playwright/test";
import { astronautDrive, loadKernels } from "./kernels.js";

test("CE-RRC in vectors equals its scalar twin on all 2^24 colours, for each way to read its table", async ({ page }) => {
  const kernels = await loadKernels(page);
  for (const shape of [[2, true], [3, false], [4, true], [4, false], [5, false], [6, false], [7, false], [16, false], [16, true]]) {
    expect(await kernels.evaluate((it, shape) => it.stream_mismatches(...shape), shape), `${shape}`).toBe(0);
  }
});

test("CIEDE2000 in vectors equals its scalar twin on all 2^24 colours", async ({ page }) => {
  const kernels = await loadKernels(page);
  // tools/kernels/tests/twins.rs gives the reason for this limit.
  expect(await kernels.evaluate((it) => it.largest_delta_e_gap())).toBeLessThan(1e-8);
});

test("SQC in WebAssembly chooses the command line's injection times", async ({ page }, info) => {
  const [kernels, { levels, injection }] = [await loadKernels(page), astronautDrive(info)];
  expect(await kernels.evaluate((it, levels) => [...it.sqc(levels)], levels.flat())).toEqual(injection.flat());
});
