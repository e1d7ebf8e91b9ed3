package kessler.messages;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.State;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/** A piece of a catalogue. A reader has it all when it holds as many objects as the manifest counts. */
public sealed interface CatalogueRecord extends Message {
    /** The catalogue's hash. */
    String catalogue();

    /** Every object of the catalogue, and then its manifest. */
    static List<CatalogueRecord> of(Catalogue catalogue) {
        List<CatalogueRecord> records = new ArrayList<>();
        catalogue.debris().forEach(debris -> records.add(DebrisState.of(catalogue.hash(), debris)));
        records.add(new CatalogueManifest(catalogue.hash(), catalogue.size()));
        return records;
    }

    /** One object: its elements, and its state and drift rates at their epoch. */
    record DebrisState(
            String catalogue,
            int id,
            String name,
            Elements elements,
            List<Double> positionM,
            List<Double> velocityMps,
            double nodeRateRadPerS,
            double pericentreRateRadPerS,
            double meanMotionRadPerS)
            implements CatalogueRecord {

        private static DebrisState of(String catalogue, Debris debris) {
            Elements elements = debris.elements();
            State state = elements.state();
            return new DebrisState(
                    catalogue,
                    debris.id(),
                    debris.name(),
                    elements,
                    components(state.positionM()),
                    components(state.velocityMps()),
                    elements.nodeRateRadPerS(),
                    elements.pericentreRateRadPerS(),
                    elements.meanMotionRadPerS());
        }

        private static List<Double> components(Vector3D vector) {
            return List.of(vector.getX(), vector.getY(), vector.getZ());
        }

        public Debris debris() {
            return new Debris(id, name, elements);
        }

        @Override
        public String key() {
            return catalogue + "/" + id;
        }
    }

    /** How many objects a catalogue has. */
    record CatalogueManifest(String catalogue, int objects) implements CatalogueRecord {
        @Override
        public String key() {
            return catalogue + "/manifest";
        }
    }
}
