/** The stress test of a plan's campaign: how sure each mission's Δv is. */
import { isNotFound, stress } from "../analysis-api.js";
import { plans } from "../api.js";
import { counted, fixed } from "../format.js";
import { fill, h, link } from "../ui/dom.js";
import { field, fields, form, numberInput, submit } from "../ui/forms.js";
import { badge, heading, panel, row, sentences, stack, stats } from "../ui/layout.js";
import { empty, loading } from "../ui/states.js";
import { prose, table } from "../ui/table.js";
import { labelled } from "../wording.js";
import { hasEnded, planName } from "./shared.js";

const LEAST_SAMPLES = 20;

/** @param {Api.StressedMission} mission @param {number} index @param {number} samples */
function missionPanel(mission, index, samples) {
  /** @param {string} title @param {"p50" | "p95"} rank @param {"deltaVMps" | "propellantKg"} figure */
  const percentile = (title, rank, figure) => ({
    title,
    numeric: true,
    cell: (/** @type {Api.StressedStart} */ { [rank]: sample }) =>
      sample ? `${sample.flown ? "" : "~"}${fixed(sample[figure], 1)}` : "cannot be flown",
  });
  const starts = table(
    `Starts of mission ${index + 1}`,
    [
      { title: "Start", cell: ({ lateDays }) => (lateDays ? `${lateDays} days late` : "on time") },
      percentile("Median Δv, m/s", "p50", "deltaVMps"),
      percentile("95% Δv, m/s", "p95", "deltaVMps"),
      percentile("Median propellant, kg", "p50", "propellantKg"),
      percentile("95% propellant, kg", "p95", "propellantKg"),
      { title: "Covered", cell: ({ covered }) => `${covered} of ${samples}`, numeric: true },
      {
        title: "At 95%",
        cell: ({ p95 }) => (p95?.covered ? badge("good", "covered") : badge("bad", "not covered")),
        pinned: true,
      },
      prose("Cannot be flown", ({ unflyable, reason }) =>
        reason ? `${unflyable}, mostly because ${labelled(reason)}` : "none",
      ),
    ],
    mission.starts,
  );
  const budget = `${fixed(mission.plannedMps, 1)} m/s planned, ${fixed(mission.budgetMps, 1)} with the margin`;
  return panel(
    {
      title: `Mission ${index + 1}`,
      note: `${mission.debrisIds.join(" → ")} · ${budget} · ${fixed(mission.propellantKg, 1)} kg of propellant on board`,
    },
    starts.element,
    typeof mission.comeDown === "number" &&
      h("p", {}, `Every decay ends within the rules' lifetime in ${mission.comeDown} of ${samples} samples.`),
  );
}

/** @param {Api.StressReport} report */
function reportPanels({ missions, samples, seed, assumptions }) {
  /** @param {(start: Api.StressedStart) => boolean} counts */
  const covered = (counts) =>
    fixed(missions.filter(({ starts }) => starts.filter(counts).every(({ p95 }) => p95?.covered)).length);
  const all = `of ${counted(missions.length, "mission")}`;
  return [
    stats(
      ["Covered at 95%, on time", covered(({ lateDays }) => lateDays === 0), all],
      ["Covered at 95%, at every start", covered(() => true), all],
      ["Samples of each start", fixed(samples), `seed ${seed}`],
    ),
    h(
      "p",
      { class: "muted" },
      "A sample is covered if the propellant on board would fly it. The counts rest on estimates, and so does a figure marked ~.",
    ),
    missions.map((mission, index) => missionPanel(mission, index, samples)),
    panel({ title: "Assumptions" }, sentences(assumptions.map(labelled))),
  ];
}

/** @param {Api.Plan} plan @param {Api.Campaign | null} campaign */
function obstacle(plan, campaign) {
  if (campaign?.model === "gtoc9")
    return empty(
      "GTOC9 has nothing to stress",
      "Its rules know no drag and no errors. Plan with the chemical or electric preset.",
    );
  if (!hasEnded(plan)) return empty("The plan has not ended", "Its campaign may still change. Wait, or stop it.");
  return !campaign?.missions.length && empty("The plan has no mission to test");
}

/** @type {View} */
export async function stressView({ id, signal }) {
  const plan = await plans.get(id, signal);
  const campaign = plan.validated && (await plans.best(id, signal));
  const head = heading(
    "Stress test",
    link(`#/plans/${id}`, planName(plan)),
    campaign && link(`#/campaign/${id}`, "Open the campaign", "button"),
  );
  const hindrance = obstacle(plan, campaign);
  if (hindrance) return [head, hindrance];
  let report = await stress.latest(id, signal).catch((error) => (isNotFound(error) ? null : Promise.reject(error)));
  const samples = numberInput(null, { required: false, min: LEAST_SAMPLES, step: 1 });
  const seed = numberInput(report?.seed ?? 1, { step: 1, min: Number.MIN_SAFE_INTEGER, max: Number.MAX_SAFE_INTEGER });
  const outcome = stack();
  const show = () => fill(outcome, report ? reportPanels(report) : empty("This plan has had no stress test"));
  async function run() {
    fill(outcome, loading("Testing, which may take a minute. Leaving this page cancels the test"));
    try {
      report = await stress.run(
        id,
        { samples: samples.value && samples.valueAsNumber, seed: seed.valueAsNumber },
        signal,
      );
    } finally {
      show();
    }
  }
  show();
  return [
    head,
    panel(
      {
        title: "Test",
        note: "of each mission's Δv against solar activity, drag, errors of the nodes and a late start",
      },
      form(
        run,
        fields(field("Samples", samples, "If empty, as many as fit"), field("Seed", seed)),
        row(submit("Run the stress test")),
      ),
    ),
    outcome,
  ];
}
