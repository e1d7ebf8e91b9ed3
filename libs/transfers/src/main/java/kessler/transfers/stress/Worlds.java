package kessler.transfers.stress;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import kessler.orbits.Catalogue;
import kessler.orbits.Epochs;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.SolarActivity;
import kessler.orbits.SolarMonth;
import kessler.scenario.Scenario;

/** Draws the worlds that a campaign may meet: a solar cycle, a drag on the servicer, and an error in every node. */
final class Worlds {
    /** The servicer's drag is within this factor of the model's in two samples of three. */
    static final double DRAG_SPREAD = 1.3;

    private Worlds() {}

    /** The first worlds of a seed are the same however many are drawn. */
    static List<Scenario> draw(Catalogue catalogue, Rules rules, int count, long seed) {
        List<Scenario> cycles = Arrays.stream(SolarActivity.values())
                .map(activity -> Scenario.of(catalogue, under(activity, rules, catalogue)))
                .toList();
        SplittableRandom random = new SplittableRandom(seed);
        List<Scenario> worlds = new ArrayList<>();
        for (int sample = 0; sample < count; sample++) {
            Scenario cycle = cycles.get(sample % cycles.size());
            double dragFactor = Math.pow(DRAG_SPREAD, random.nextGaussian());
            worlds.add(cycle.with(
                    new NodeErrors(cycle.ephemeris(), random.nextLong()),
                    (altitudeM, epochMjd2000) ->
                            dragFactor * cycle.atmosphere().densityKgPerM3(altitudeM, epochMjd2000)));
        }
        return worlds;
    }

    /** A table of space weather is known up to the catalogue's newest epoch, and is a forecast after it. */
    private static Rules under(SolarActivity activity, Rules rules, Catalogue catalogue) {
        YearMonth known = YearMonth.from(LocalDate.parse(Epochs.toDate(catalogue.debris().stream()
                .mapToDouble(debris -> debris.elements().epochMjd2000())
                .max()
                .orElseThrow())));
        return rules.toBuilder()
                .set(RuleKey.SOLAR_ACTIVITY, activity)
                .set(
                        RuleKey.SPACE_WEATHER,
                        rules.get(RuleKey.SPACE_WEATHER).stream()
                                .map(month -> month.month().isAfter(known)
                                        ? new SolarMonth(month.month(), month.f107Sfu(), month.ap(), true)
                                        : month)
                                .toList())
                .build();
    }
}
