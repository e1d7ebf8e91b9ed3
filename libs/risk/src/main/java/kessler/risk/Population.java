package kessler.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.ObjectType;
import kessler.orbits.Status;

/** The objects that may be hit: those of a catalogue that come below 2,000 km. Only the dead ones are partners. */
public final class Population {
    /** A third or less of each count in the catalogues of the 2020s. */
    private static final int LEAST_DEAD = 5000;

    private static final int LEAST_HEAVY = 500;
    private static final int LEAST_LIGHT = 3000;
    private static final double NOTABLE_SHARE = 0.1;

    private final Catalogue objects;
    private final List<String> sources;
    private final List<Body> dead;
    private final List<Body> working;

    /** @param sources whom to credit for the data, in sentences */
    public Population(Catalogue all, List<String> sources) {
        objects = Catalogue.of(all.debris().stream()
                .filter(debris -> Body.of(debris).perigeeKm() < Shells.TOP_KM)
                .toList());
        this.sources = List.copyOf(sources);
        Map<Boolean, List<Body>> byWorking =
                objects.debris().stream().map(Body::of).collect(Collectors.partitioningBy(Body::working));
        dead = List.copyOf(byWorking.getOrDefault(false, List.of()));
        working = List.copyOf(byWorking.getOrDefault(true, List.of()));
    }

    public Catalogue objects() {
        return objects;
    }

    public List<String> sources() {
        return sources;
    }

    public List<Body> dead() {
        return dead;
    }

    List<Body> working() {
        return working;
    }

    /** Why it is plainly not the whole sky, and so gives no figure of risk, if so. */
    public Optional<String> shortfall() {
        long heavy = dead.stream().filter(Body::heavy).count();
        if (dead.size() >= LEAST_DEAD && heavy >= LEAST_HEAVY && dead.size() - heavy >= LEAST_LIGHT) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "The population is not the whole sky, so there is no figure of risk. It has %,d dead objects below 2,000 km,"
                        + " %,d of them of 50 kg or more; a figure needs %,d, with %,d heavy and %,d light ones."
                        + " Give a whole download or a SATCAT as the population.",
                dead.size(),
                heavy,
                LEAST_DEAD,
                LEAST_HEAVY,
                LEAST_LIGHT));
    }

    /** What makes its figures doubtful, in sentences. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (working.isEmpty() && objects.hasRealObjects()) {
            warnings.add("No object of the population is listed as working, so every satellite counts as dead and the"
                    + " risk is overstated. Give a table of statuses, such as CelesTrak's SATCAT.");
        }
        List<Debris> intact = objects.debris().stream()
                .filter(debris -> debris.type() != ObjectType.FRAGMENT
                        && debris.properties().status() != Status.WORKING)
                .toList();
        long unweighed = intact.stream()
                .filter(debris -> debris.properties().massKg().isEmpty())
                .count();
        if (unweighed > NOTABLE_SHARE * intact.size()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The masses of %,d of the population's %,d dead intact objects are assumed. Give a table of masses,"
                            + " such as GCAT.",
                    unweighed,
                    intact.size()));
        }
        return warnings;
    }
}
