package kessler.orbits.catalogue;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.ObjectType;
import kessler.orbits.Status;
import kessler.orbits.tables.Field;
import kessler.orbits.tables.ObjectRow;
import kessler.orbits.tables.ObjectRows;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;

/** Gives the objects of a catalogue what the rows of one table say of them. */
final class Join {
    private static final int IDS_IN_A_NOTE = 5;

    /** A stage's mass under this, in a column with no unit, is more likely in tonnes. */
    private static final double LIGHT_STAGE_KG = 10;

    private final ObjectRows table;
    private final CatalogueReading reading;
    private final Map<String, List<Debris>> byDesignator;
    private final Map<Integer, List<DebrisProperties>> said = new HashMap<>();
    private final List<String> strangers = new ArrayList<>();
    private final Set<String> shared = new TreeSet<>();
    private final Set<Integer> contradicted = new TreeSet<>();
    private final Set<Integer> keptWorking = new TreeSet<>();
    private final Set<Integer> replaced = new TreeSet<>();

    Join(ObjectRows table, CatalogueReading reading) {
        this.table = table;
        this.reading = reading;
        byDesignator = reading.catalogue().debris().stream()
                .collect(Collectors.groupingBy(
                        debris -> debris.properties().designator().orElse("")));
    }

    CatalogueReading reading() {
        Set<Integer> setAside = reading.setAside().stream().map(SetAside::id).collect(Collectors.toSet());
        boolean counted = table.idsOnlyCountRows();
        for (ObjectRow row : table.rows()) {
            List<Debris> objects = objectsOf(row, counted);
            objects.forEach(debris -> take(row, debris));
            if (objects.isEmpty() && row.id().filter(setAside::contains).isEmpty()) {
                strangers.add(row.id()
                        .map(String::valueOf)
                        .or(row.properties()::designator)
                        .orElse(""));
            }
        }
        Catalogue joined = AssumedSizes.filledIn(reading.catalogue().withProperties(this::joined));
        List<String> own = new ArrayList<>(table.notes());
        note(own, "Rows for objects that are not in the catalogue", strangers);
        note(own, "Designators that several objects share, each of which takes the row", shared);
        note(own, "Objects whose rows disagree, where neither value is used", contradicted);
        note(own, "Objects listed both as working and as dead, which are taken as working", keptWorking);
        note(own, "Objects whose numbers from an earlier file are replaced", replaced);
        List<String> notes = new ArrayList<>(reading.notes());
        own.forEach(note -> notes.add(table.source() + ": " + note));
        return new CatalogueReading(joined, reading.format(), reading.setAside(), notes);
    }

    /** A NORAD number counts over a designator, and a designator over an id that may be the table's own. */
    private List<Debris> objectsOf(ObjectRow row, boolean counted) {
        Optional<String> designator = row.properties().designator();
        Optional<Debris> byId = row.id().flatMap(reading.catalogue()::find);
        if (row.id().isPresent() && table.has(Field.NORAD)) {
            return byId.stream().toList();
        }
        Optional<String> its = byId.flatMap(debris -> debris.properties().designator());
        if (designator.isEmpty() && counted && its.isPresent()) {
            throw table.refusal(
                    row.line(),
                    "the ids only count the rows, and would be taken for NORAD numbers. Add a column named norad");
        }
        if (designator.isEmpty() || (byId.isPresent() && (its.isEmpty() || its.equals(designator)))) {
            return byId.stream().toList();
        }
        List<Debris> objects = byDesignator.getOrDefault(designator.get(), List.of());
        if (objects.size() > 1) {
            shared.add(designator.get());
        }
        return objects;
    }

    private void take(ObjectRow row, Debris debris) {
        if (row.doubt().isPresent()) {
            throw table.refusal(row.line(), row.doubt().get());
        }
        double massKg = row.properties().massKg().orElse(LIGHT_STAGE_KG);
        if (massKg < LIGHT_STAGE_KG && table.lacksUnit(Field.MASS) && debris.type() == ObjectType.STAGE) {
            throw table.refusal(
                    row.line(),
                    "a mass of " + Numbers.exact(massKg) + " kg is implausible for a stage. Name the column mass_t if"
                            + " it is in tonnes, or else mass_kg");
        }
        said.computeIfAbsent(debris.id(), id -> new ArrayList<>()).add(row.properties());
    }

    private DebrisProperties joined(Debris debris) {
        List<DebrisProperties> rows = said.get(debris.id());
        if (rows == null) {
            return debris.properties();
        }
        DebrisProperties given = rows.stream().reduce(DebrisProperties.NONE, DebrisProperties::with);
        Set<Quantity> disputed = EnumSet.noneOf(Quantity.class);
        rows.forEach(row -> disputed.addAll(differences(row, given)));
        if (!disputed.isEmpty()) {
            contradicted.add(debris.id());
        }
        DebrisProperties agreed = given.without(disputed);
        DebrisProperties earlier = debris.properties().without(DebrisProperties.ASSUMED);
        if (!differences(earlier, agreed).isEmpty()) {
            replaced.add(debris.id());
        }
        Set<Status> statuses = EnumSet.of(earlier.status());
        rows.forEach(row -> statuses.add(row.status()));
        if (statuses.contains(Status.WORKING) && statuses.contains(Status.DEAD)) {
            keptWorking.add(debris.id());
            return earlier.with(agreed).with(Status.WORKING);
        }
        return earlier.with(agreed);
    }

    private static List<Quantity> differences(DebrisProperties one, DebrisProperties other) {
        return EnumSet.allOf(Quantity.class).stream()
                .filter(key -> one.get(key).isPresent()
                        && other.get(key).isPresent()
                        && !one.get(key).equals(other.get(key)))
                .toList();
    }

    private static void note(List<String> notes, String what, Collection<?> ids) {
        if (!ids.isEmpty()) {
            notes.add(what + ": " + Text.listed(List.copyOf(ids), IDS_IN_A_NOTE) + ".");
        }
    }
}
