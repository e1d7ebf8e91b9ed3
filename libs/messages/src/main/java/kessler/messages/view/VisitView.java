package kessler.messages.view;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.OptionalDouble;
import kessler.motion.Orbit;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.orbits.Mission.Part;
import kessler.orbits.Model;
import kessler.scenario.Scenario;
import org.hipparchus.util.MathUtils;
import org.jspecify.annotations.Nullable;

/**
 * A stay at one debris, and that debris' mean orbit at the arrival.
 *
 * @param massKg the debris' own, or one assumed for it; left out where there is neither
 * @param fragmentYears the risk that its removal alone saves, from the departure on; left out where there is no figure
 * @param arrivalMassKg the servicer's, after the arrival burn
 * @param departureMassKg with the kit gone, before the departure burn
 * @param nodeRad from 0 to 2π
 * @param disposal how the debris comes down; left out under GTOC9's rules
 */
public record VisitView(
        int id,
        String name,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double massKg,
        boolean massAssumed,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double fragmentYears,
        double arrivalMjd2000,
        double departureMjd2000,
        String arrivalUtc,
        String departureUtc,
        double arrivalMassKg,
        double departureMassKg,
        double nodeRad,
        double nodeRateRadPerDay,
        double semiMajorAxisM,
        double eccentricity,
        double inclinationRad,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable DisposalView disposal) {

    static VisitView of(Part stay, Mission mission, Scenario scenario) {
        int id = stay.objectId();
        Orbit orbit = scenario.orbit(id);
        Elements mean = orbit.predictedAt(stay.startMjd2000());
        return new VisitView(
                id,
                scenario.catalogue().get(id).name(),
                massKg(id, scenario),
                isMassAssumed(id, scenario),
                scenario.risks()
                        .map(risks -> risks.savedFragmentYears(id, stay.endMjd2000()))
                        .orElse(null),
                stay.startMjd2000(),
                stay.endMjd2000(),
                Epochs.toUtc(stay.startMjd2000()),
                Epochs.toUtc(stay.endMjd2000()),
                stay.segments().get(0).massKg(),
                mission.after(stay).massKg(),
                MathUtils.normalizeAngle(mean.nodeRad(), Math.PI),
                orbit.nodeRateRadPerS(stay.startMjd2000()) * Earth.DAY_S,
                mean.semiMajorAxisM(),
                mean.eccentricity(),
                mean.inclinationRad(),
                mission.model() == Model.EARTH
                        ? DisposalView.of(scenario.disposals().ofObject(mission, stay))
                        : null);
    }

    static boolean isMassAssumed(int id, Scenario scenario) {
        return scenario.massKg(id).isPresent()
                && scenario.catalogue().properties(id).massKg().isEmpty();
    }

    static @Nullable Double massKg(int id, Scenario scenario) {
        OptionalDouble massKg = scenario.massKg(id);
        return massKg.isPresent() ? Double.valueOf(massKg.getAsDouble()) : null;
    }

    /** This visit, with its dates as text even if it was stored without them. */
    VisitView dated() {
        return new VisitView(
                id,
                name,
                massKg,
                massAssumed,
                fragmentYears,
                arrivalMjd2000,
                departureMjd2000,
                Epochs.toUtc(arrivalMjd2000),
                Epochs.toUtc(departureMjd2000),
                arrivalMassKg,
                departureMassKg,
                nodeRad,
                nodeRateRadPerDay,
                semiMajorAxisM,
                eccentricity,
                inclinationRad,
                disposal);
    }
}
