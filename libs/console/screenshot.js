/** Saves the newest campaign's view. Arguments: Chromium's path, the console's address, the file to write. */
import { chromium } from "playwright-core";

const WIDTH_PX = 1600;
const MARGIN_PX = 8;

const [executablePath, url, path] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: WIDTH_PX, height: 1190 }, colorScheme: "dark" });
page.setDefaultTimeout(120_000);
await page.goto(`${url}/#/campaign`);
await page.locator(".leg canvas").first().waitFor();
// From the answer down to the first chart.
const last = await page.getByRole("region", { name: "Node against time", exact: true }).boundingBox();
const clip = { x: 0, y: 0, width: WIDTH_PX, height: last.y + last.height + MARGIN_PX };
await page.screenshot({ path, clip, fullPage: true });
await browser.close();
