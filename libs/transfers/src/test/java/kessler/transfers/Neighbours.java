package kessler.transfers;

import java.util.List;
import java.util.SplittableRandom;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Rules;

/** Two random objects whose planes are close at a leg's arrival. */
record Neighbours(Debris from, Debris to, double departureMjd2000, double arrivalMjd2000) {
    static Neighbours random(long seed, double inclinationDeg, double eccentricity) {
        SplittableRandom random = new SplittableRandom(seed);
        double departure = random.nextDouble(23500, 26000);
        double arrival = departure + random.nextDouble(2, 24.9);
        double apsisRad = random.nextDouble(7);
        Debris[] pair = new Debris[2];
        for (int id = 0; id < 2; id++) {
            double inclinationRad = Math.toRadians(inclinationDeg + random.nextDouble(-0.4, 0.4));
            pair[id] = new Debris(
                    id,
                    "",
                    new Elements(
                            arrival,
                            random.nextDouble(7.05e6, 7.25e6) / (1 - eccentricity),
                            Math.abs(eccentricity - random.nextDouble(0.012)),
                            Math.acos(Math.cos(inclinationRad)),
                            1 + random.nextDouble(0.04),
                            eccentricity > 0.02 ? apsisRad + random.nextDouble(0.5) : random.nextDouble(7),
                            random.nextDouble(7)));
        }
        return new Neighbours(pair[0], pair[1], departure, arrival);
    }

    Catalogue catalogue() {
        return Catalogue.of(List.of(from, to));
    }

    FlightOutcome fly(Rules rules, double slackDays) {
        return MissionFlight.flyLeg(
                catalogue(), rules, from.id(), to.id(), departureMjd2000, arrivalMjd2000, slackDays);
    }
}
