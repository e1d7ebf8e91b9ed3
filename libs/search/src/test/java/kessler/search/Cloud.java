package kessler.search;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Rules;

/** Small catalogues that are quick to plan: a few planes, each with several objects, and a window of one year. */
public final class Cloud {
    public static final Rules RULES = Rules.KESSLER.toBuilder()
            .windowStartMjd2000(24000)
            .windowEndMjd2000(24365)
            .build();

    private Cloud() {}

    /** Ids start at 100. Object 100 + k is in plane k modulo the number of planes. */
    public static Catalogue of(int size, int planes, double inclinationDeg) {
        SplittableRandom random = new SplittableRandom(size);
        return Catalogue.of(IntStream.range(0, size)
                .mapToObj(index -> new Debris(
                        100 + index,
                        "",
                        new Elements(
                                24180,
                                random.nextDouble(7.13e6, 7.16e6),
                                random.nextDouble(0.01),
                                Math.toRadians(inclinationDeg + random.nextDouble(0.2)),
                                2 * Math.PI * (index % planes) / planes + random.nextDouble(0.06),
                                random.nextDouble(7),
                                random.nextDouble(7))))
                .toList());
    }
}
