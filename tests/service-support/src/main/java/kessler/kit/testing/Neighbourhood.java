package kessler.kit.testing;

import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;

/** A catalogue that is quick to plan. */
public final class Neighbourhood {
    private Neighbourhood() {}

    /** Debris 0, 1, 2 and so on, in sun-synchronous orbits that lie close together at the start of the window. */
    public static Catalogue catalogue(int size) {
        return Catalogue.of(IntStream.range(0, size)
                .mapToObj(id -> new Debris(
                        id,
                        "object <" + id + ">",
                        new Elements(
                                23500,
                                7.1e6 + 4e3 * id,
                                1e-3 * (1 + id % 3),
                                1.715 + 1e-4 * id,
                                1 + 2e-3 * id,
                                id,
                                2.0 * id)))
                .toList());
    }
}
