package kessler.orbits.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.orbits.Debris;
import kessler.orbits.ObjectType;
import kessler.orbits.Status;
import kessler.orbits.tables.Codes;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/** The part of a {@link CatalogueFilter} that asks what an object is. An empty list keeps all. */
public final class PropertyFilter {
    public static final PropertyFilter NONE = new PropertyFilter(null, null, List.of(), List.of(), List.of());

    private final Range mass;
    private final List<ObjectType> types;
    private final List<String> owners;
    private final List<Status> statuses;

    /** Each word may be several, with commas between them. One that is unknown is an InputException. */
    public PropertyFilter(
            @Nullable Double minMassKg,
            @Nullable Double maxMassKg,
            List<String> types,
            List<String> owners,
            List<String> statuses) {
        mass = new Range("mass", " kg", minMassKg, maxMassKg);
        this.types = words(types).stream().map(Codes::type).toList();
        this.owners = words(owners);
        this.statuses = words(statuses).stream().map(Codes::status).toList();
    }

    private static List<String> words(List<String> lists) {
        return lists.stream()
                .flatMap(list -> Arrays.stream(list.split(",")))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    Optional<String> reasonAgainst(Debris debris) {
        return reasonIn("type", debris.type(), types)
                .or(() -> reasonIn("status", statusOf(debris), statuses))
                .or(() -> reasonInOwner(debris.properties().owner()))
                .or(() -> reasonInMass(debris.properties().likelyMassKg()));
    }

    /** No catalogue troubles to list a stage or a fragment as dead. */
    private static Status statusOf(Debris debris) {
        boolean derelict = debris.type() == ObjectType.STAGE || debris.type() == ObjectType.FRAGMENT;
        Status listed = debris.properties().status();
        return derelict && listed == Status.UNKNOWN ? Status.DEAD : listed;
    }

    private static <K extends Enum<K>> Optional<String> reasonIn(String what, K own, List<K> asked) {
        return asked.isEmpty() || asked.contains(own)
                ? Optional.empty()
                : Optional.of("its " + what + " is " + Text.word(own) + ", not "
                        + asked.stream().map(Text::word).collect(Collectors.joining(" or ")));
    }

    /** Joint owners are written as in France/Italy. */
    private Optional<String> reasonInOwner(Optional<String> owner) {
        boolean asked = owners.isEmpty()
                || owner.stream()
                        .flatMap(whole -> Stream.concat(Stream.of(whole), Arrays.stream(whole.split("/"))))
                        .anyMatch(one -> owners.stream().anyMatch(one.strip()::equalsIgnoreCase));
        return asked
                ? Optional.empty()
                : Optional.of("its owner is " + owner.map(Text::quote).orElse("unknown") + ", not "
                        + Text.quote(String.join(" or ", owners)));
    }

    private Optional<String> reasonInMass(OptionalDouble massKg) {
        if (massKg.isPresent()) {
            return mass.reasonAgainst(massKg.getAsDouble());
        }
        return mass.least() == null && mass.most() == null ? Optional.empty() : Optional.of("its mass is unknown");
    }
}
