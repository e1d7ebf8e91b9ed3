package kessler.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Elements;
import kessler.orbits.RiskText;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A piece of a catalogue. A reader has it all when it holds as many objects as the manifest counts. */
public sealed interface CatalogueRecord extends CatalogueNews {
    /** The catalogue's hash. */
    String catalogue();

    /** Every object of the catalogue, and then its manifest. */
    static List<CatalogueRecord> of(Catalogue catalogue) {
        List<CatalogueRecord> records = new ArrayList<>();
        catalogue.debris().forEach(debris -> records.add(DebrisState.of(catalogue, debris)));
        records.add(new CatalogueManifest(
                catalogue.hash(),
                catalogue.size(),
                catalogue.notes(),
                catalogue.risk().map(RiskText::sky).orElse(null)));
        return records;
    }

    static String objectKey(String catalogue, int id) {
        return catalogue + "/" + id;
    }

    static String manifestKey(String catalogue) {
        return catalogue + "/manifest";
    }

    /** The hash in a key, which is all that a tombstone has. */
    static String catalogueOf(@Nullable String key) {
        if (key == null || !key.contains("/")) {
            throw new MalformedMessageException("the record has no value, and its key names no catalogue");
        }
        return key.substring(0, key.indexOf('/'));
    }

    /**
     * One object: its elements, and its state and drift rates at their epoch.
     *
     * @param properties its mass, area and whatever else is known, by the names of a catalogue's columns
     * @param traits its type, status, owner and designator, likewise
     * @param risk its collision risk, as JSON text, if the catalogue is that of a plan's candidates
     */
    record DebrisState(
            String catalogue,
            int id,
            String name,
            WireElements elements,
            List<Double> positionM,
            List<Double> velocityMps,
            double nodeRateRadPerS,
            double pericentreRateRadPerS,
            double meanMotionRadPerS,

            @MayBeAbsent @JsonInclude(JsonInclude.Include.NON_EMPTY)
            Map<String, Double> properties,

            @MayBeAbsent @JsonInclude(JsonInclude.Include.NON_EMPTY)
            Map<String, String> traits,

            @MayBeAbsent @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String risk)
            implements CatalogueRecord {

        private static DebrisState of(Catalogue catalogue, Debris debris) {
            Elements elements = debris.elements();
            State state = elements.state();
            return new DebrisState(
                    catalogue.hash(),
                    debris.id(),
                    debris.name(),
                    WireElements.of(elements),
                    components(state.positionM()),
                    components(state.velocityMps()),
                    elements.nodeRateRadPerS(),
                    elements.pericentreRateRadPerS(),
                    elements.meanMotionRadPerS(),
                    debris.properties().asMap(),
                    debris.properties().traits(),
                    catalogue.risk().map(text -> text.byId().get(debris.id())).orElse(null));
        }

        private static List<Double> components(Vector3D vector) {
            return List.of(vector.getX(), vector.getY(), vector.getZ());
        }

        public Debris debris() {
            return new Debris(id, name, elements.toElements(), DebrisProperties.of(properties, traits));
        }

        @Override
        public String key() {
            return objectKey(catalogue, id);
        }
    }

    /** How many objects a catalogue has, the notes of its reading, and the population of any risks, as JSON text. */
    record CatalogueManifest(
            String catalogue,
            int objects,

            @MayBeAbsent @JsonInclude(JsonInclude.Include.NON_EMPTY)
            List<String> notes,

            @MayBeAbsent @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            String risk)
            implements CatalogueRecord {
        public Catalogue assemble(Collection<DebrisState> states) {
            Catalogue plain =
                    Catalogue.of(states.stream().map(DebrisState::debris).toList());
            return (risk == null
                            ? plain
                            : plain.withRisk(new RiskText(
                                    risk,
                                    states.stream()
                                            .filter(state -> state.risk() != null)
                                            .collect(Collectors.toMap(DebrisState::id, DebrisState::risk)))))
                    .withNotes(notes);
        }

        @Override
        public String key() {
            return manifestKey(catalogue);
        }
    }
}
