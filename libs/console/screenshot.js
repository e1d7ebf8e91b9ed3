/** Saves the newest campaign's view. Arguments: Chromium's path, the console's address, the file to write. */
import { chromium } from "playwright-core";

const [executablePath, url, path] = process.argv.slice(2);
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 1600, height: 1190 }, colorScheme: "dark" });
page.setDefaultTimeout(120_000);
await page.goto(`${url}/#/campaign`);
await page.locator(".leg canvas").first().waitFor();
await page.screenshot({ path });
await browser.close();
