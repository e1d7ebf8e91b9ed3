package kessler.transfers.model;

import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Itinerary;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Visit;

/** Objects whose planes are close at one date, in order of their nodes. */
public final class Cluster {
    public static final double EPOCH = 24100;

    private Cluster() {}

    public static Catalogue of(long seed, int size) {
        SplittableRandom random = new SplittableRandom(seed);
        double inclinationRad = random.nextBoolean() ? 1.715 : 1.24;
        return Catalogue.of(IntStream.range(0, size)
                .mapToObj(id -> new Debris(
                        id,
                        "",
                        new Elements(
                                EPOCH,
                                random.nextDouble(7.15e6, 7.2e6),
                                random.nextDouble(0.004),
                                inclinationRad + random.nextDouble(0.002),
                                0.02 * id,
                                random.nextDouble(7),
                                random.nextDouble(7))))
                .toList());
    }

    /** Every object in order, with equal times from arrival to arrival. */
    public static Itinerary tour(Catalogue catalogue, Rules rules, double legDays) {
        return visiting(
                rules,
                catalogue.debris().stream()
                        .map(debris -> new Visit(
                                debris.id(),
                                EPOCH + legDays * debris.id(),
                                EPOCH + legDays * debris.id() + rules.minStayDays()))
                        .toList());
    }

    /** A servicer in orbit flies it if there is one, and starts from the first object if that is gone. */
    private static Itinerary visiting(Rules rules, List<Visit> visits) {
        return new Itinerary(
                rules.get(RuleKey.IN_ORBIT).isEmpty() ? OptionalInt.empty() : OptionalInt.of(0),
                visits.stream()
                        .filter(visit -> !rules.get(RuleKey.ALREADY_REMOVED).contains(visit.debrisId()))
                        .toList());
    }
}
