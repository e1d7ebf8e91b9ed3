package kessler.transfers.model;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.scenario.MassBudget;
import kessler.scenario.Vehicle;

/** Why a leg was not flown, in the same words for every model. */
public final class Reasons {
    /** The optimiser's mean elements ignore eccentricity in their short-period terms. */
    private static final double MOST_ECCENTRICITY = 0.1;

    /** An osculating pericentre swings by about this much, and phasing needs some room besides. */
    private static final double NEAR_FLOOR_M = 40_000;

    private Reasons() {}

    public static String noWay(Rules rules, Debris from, Debris to) {
        String failure = "no trajectory was found from debris " + from.id() + " to " + to.id() + " at these epochs. ";
        for (Debris end : List.of(from, to)) {
            double eccentricity = end.elements().eccentricity();
            double roomM = end.elements().semiMajorAxisM() * (1 - eccentricity) - rules.minPericentreM();
            if (eccentricity > MOST_ECCENTRICITY) {
                return failure
                        + String.format(
                                Locale.ROOT,
                                "Debris %d has an eccentricity of %.3f, and Kessler's legs are made for up to %.1f."
                                        + " Choose rounder orbits",
                                end.id(),
                                eccentricity,
                                MOST_ECCENTRICITY);
            }
            if (roomM < NEAR_FLOOR_M) {
                return failure
                        + String.format(
                                Locale.ROOT,
                                "The pericentre of debris %d is only %.1f km above %s, which leaves no room to"
                                        + " manoeuvre. Lower that limit",
                                end.id(),
                                roomM / 1000,
                                rules.isEarth() ? "min_altitude_km" : "min_pericentre_m");
            }
        }
        return failure + "Allow more slack or a longer leg, or choose dates at which the planes are closer";
    }

    public static String outsideWindow(Rules rules, double earliestMjd2000, double latestMjd2000) {
        return "the leg and its two stays do not fit in the window, which runs from "
                + Epochs.toDate(rules.windowStartMjd2000()) + " to " + Epochs.toDate(rules.windowEndMjd2000())
                + ". Choose dates from " + Epochs.toDate(Math.ceil(earliestMjd2000)) + " to "
                + Epochs.toDate(latestMjd2000)
                + ", at least ten seconds apart, or give --rules a file with another window_start and window_end";
    }

    /** For the mission of a single leg. */
    public static void requireFits(Vehicle vehicle, Mission mission) throws UnflyableException {
        MassBudget load = vehicle.needs(mission);
        if (load.propellantKg() > vehicle.tankKg()) {
            throw new UnflyableException(String.format(
                    Locale.ROOT,
                    "the cheapest leg found takes %.0f m/s and %.0f kg of propellant, and the vehicle holds %.0f kg. Choose dates at which the two nodes are closer",
                    mission.legDeltaVsMps().get(0),
                    load.propellantKg(),
                    vehicle.tankKg()));
        }
        Optional<RuleKey<?>> broken = vehicle.brokenBy(load);
        if (broken.isPresent()) {
            throw new UnflyableException(String.format(
                    Locale.ROOT,
                    "the mission of this leg starts with %d kits and %.0f kg in all, which %s does not allow. Raise that",
                    load.kits(),
                    load.startKg(),
                    broken.get()));
        }
    }
}
