package kessler.orbits.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;

/** Makes one catalogue of the element sets of one file or several: each object's newest set counts. */
final class ElementSets {
    /** Over a shorter time an orbit decays by no more than the noise of its elements. */
    private static final double LEAST_CALIBRATION_DAYS = 20;

    /** Long enough to take in every season, and short enough for the Sun to be much as it is at the epoch. */
    private static final double BEST_CALIBRATION_DAYS = 365;

    private final ReadOptions options;
    private final List<Collector> files = new ArrayList<>();

    private record Entry(ElementSet set, Collector file) {}

    private record Height(double epochMjd2000, double axisM) {}

    ElementSets(ReadOptions options) {
        this.options = options;
    }

    /** The collector of the next file. */
    Collector collector(String source) {
        int used = files.stream().mapToInt(file -> file.sets().size()).sum();
        Collector collector = new Collector(source, options, CatalogueReader.MAX_OBJECTS - used);
        files.add(collector);
        return collector;
    }

    CatalogueReading reading() {
        Map<Integer, List<Entry>> byId = entries().collect(Collectors.groupingBy(entry -> entry.set.id()));
        Map<Integer, Entry> newest = new HashMap<>();
        Map<Integer, DebrisProperties> properties = new HashMap<>();
        List<Debris> kept = new ArrayList<>();
        byId.forEach((id, entries) -> {
            Entry counted = newestOf(entries);
            newest.put(id, counted);
            if (counted.set.debris() != null) {
                entries.forEach(other -> requireOneObject(counted, other));
                kept.add(counted.set.debris());
                properties.put(id, propertiesOf(counted.set, entries));
            }
        });
        List<SetAside> setAside = entries()
                .flatMap(entry -> setAside(entry, Objects.requireNonNull(newest.get(entry.set.id()))).stream())
                .toList();
        if (kept.isEmpty()) {
            SetAside first = setAside.get(0);
            throw new InputException(files.stream().map(Collector::source).collect(Collectors.joining(" with "))
                    + " holds no object that Kessler can use (" + (first.id() < 0 ? "" : "debris " + first.id() + ": ")
                    + first.reason() + "). Choose objects in low orbit");
        }
        long repeated = kept.stream()
                .filter(debris -> byId.getOrDefault(debris.id(), List.of()).size() > 1)
                .count();
        Catalogue catalogue = Catalogue.of(kept, properties);
        return new CatalogueReading(
                files.stream().allMatch(Collector::isComplete) ? catalogue : AssumedSizes.filledIn(catalogue),
                files.get(0).format(),
                setAside,
                notes(repeated, properties));
    }

    private Stream<Entry> entries() {
        return files.stream().flatMap(file -> file.sets().stream().map(set -> new Entry(set, file)));
    }

    /** Of two sets of one epoch one that says that the object is gone counts, then the later revision, then the first. */
    private static Entry newestOf(List<Entry> entries) {
        return entries.stream()
                .max(Comparator.comparingDouble((Entry entry) -> entry.set.epochMjd2000())
                        .thenComparing(entry -> entry.set.debris() == null)
                        .thenComparingDouble(entry -> entry.set.revision().createdMjd2000())
                        .thenComparingInt(entry -> entry.set.revision().number()))
                .orElseThrow();
    }

    /** A NORAD number names one object in every file. An id in a table of the user's own may not. */
    private static void requireOneObject(Entry counted, Entry other) {
        ElementSet one = counted.set;
        ElementSet two = other.set;
        if (counted.file.equals(other.file) || two.debris() == null || Objects.equals(one.debris(), two.debris())) {
            return;
        }
        boolean tracked = heightOf(one).isPresent() && heightOf(two).isPresent();
        boolean renamed =
                !one.name().isEmpty() && !two.name().isEmpty() && !one.name().equalsIgnoreCase(two.name());
        boolean doubtful = !tracked && (renamed || one.epochMjd2000() == two.epochMjd2000());
        if (counted.file.isNumbered() || other.file.isNumbered() || doubtful) {
            throw new InputException(counted.file.source() + " and " + other.file.source() + " both have a debris "
                    + one.id() + ", and they may be two objects. Give each object one id and one name, in a column of"
                    + " each table");
        }
    }

    /** An older set from another file is there to calibrate drag, and is not listed. */
    private static Optional<SetAside> setAside(Entry entry, Entry counted) {
        ElementSet set = entry.set;
        if (set.debris() == null) {
            return Optional.of(new SetAside(set.id(), set.name(), set.reason()));
        }
        if (!entry.file.equals(counted.file) || isSame(set, counted.set) || counted.set.debris() == null) {
            return Optional.empty();
        }
        return Optional.of(new SetAside(
                set.id(),
                set.name(),
                "a repeat: the elements of " + Epochs.toUtc(counted.set.epochMjd2000()) + " are kept"));
    }

    @SuppressWarnings("ReferenceEquality") // Two records of a file may be equal, and are still two.
    private static boolean isSame(ElementSet one, ElementSet other) {
        return one == other;
    }

    /** What an older set alone says of the object, such as its mass, still holds. */
    private static DebrisProperties propertiesOf(ElementSet counted, List<Entry> entries) {
        if (entries.size() == 1) {
            return counted.properties();
        }
        List<ElementSet> sets = entries.stream()
                .map(Entry::set)
                .sorted(Comparator.comparingDouble(ElementSet::epochMjd2000))
                .toList();
        DebrisProperties own = sets.stream()
                .map(set -> set.properties().withoutTracking())
                .reduce(DebrisProperties.NONE, DebrisProperties::with)
                .with(counted.properties());
        return heightOf(counted)
                .flatMap(now -> sets.stream()
                        .flatMap(set -> Stream.concat(heightOf(set).stream(), earlierHeightOf(set).stream()))
                        .filter(then -> now.epochMjd2000 - then.epochMjd2000 >= LEAST_CALIBRATION_DAYS)
                        .min(Comparator.comparingDouble(then ->
                                Math.abs(Math.log((now.epochMjd2000 - then.epochMjd2000) / BEST_CALIBRATION_DAYS)))))
                .map(then -> own.with(Quantity.EARLIER_EPOCH_MJD2000, then.epochMjd2000)
                        .with(Quantity.EARLIER_AXIS_M, then.axisM))
                .orElse(own);
    }

    /** Only SGP4's axes are mean ones for certain. An osculating axis swings by more than years of decay. */
    private static Optional<Height> heightOf(ElementSet set) {
        return set.properties().get(Quantity.SGP4_AXIS_M).stream()
                .mapToObj(axisM -> new Height(set.epochMjd2000(), axisM))
                .findAny();
    }

    private static Optional<Height> earlierHeightOf(ElementSet set) {
        return set.properties().get(Quantity.EARLIER_EPOCH_MJD2000).stream()
                .boxed()
                .flatMap(epochMjd2000 -> set.properties().get(Quantity.EARLIER_AXIS_M).stream()
                        .mapToObj(axisM -> new Height(epochMjd2000, axisM)))
                .findAny();
    }

    private List<String> notes(long repeated, Map<Integer, DebrisProperties> properties) {
        List<String> notes = new ArrayList<>();
        for (Collector file : files) {
            file.notes().forEach(note -> notes.add(files.size() > 1 ? file.source() + ": " + note : note));
        }
        if (repeated > 0) {
            long calibrated = properties.values().stream()
                    .filter(known -> known.get(Quantity.EARLIER_AXIS_M).isPresent())
                    .count();
            notes.add("Objects with several element sets: " + repeated + ". The newest set of each counts"
                    + (calibrated > 0 ? ", and for " + calibrated + " an older one calibrates drag." : "."));
        }
        return notes;
    }
}
