/** The contests. */
import { contests } from "../api.js";
import { utc } from "../format.js";
import { link } from "../ui/dom.js";
import { heading, panel } from "../ui/layout.js";
import { empty } from "../ui/states.js";
import { number, table, text } from "../ui/table.js";
import { phase, phaseBadge } from "./frame.js";

/** @type {View} */
export async function contestsView({ signal }) {
  const all = await contests.list(signal);
  const list = table(
    "Contests",
    [
      { title: "Contest", cell: (each) => link(`#/contests/${each.id}`, each.name), key: (each) => each.name },
      { title: "State", cell: phaseBadge, key: phase, pinned: true },
      text("Opens, UTC", (each) => utc(each.opensAt)),
      text("Closes, UTC", (each) => utc(each.closesAt)),
      number("Debris", (each) => each.debris),
    ],
    all,
  );
  const none = empty("There is no contest yet", "An organiser opens one, and gives each team a token.");
  return [
    heading("Contests", null, link("#/contests/new", "New contest", "button primary")),
    panel({ title: "The last to close first" }, all.length ? list.element : none),
  ];
}
