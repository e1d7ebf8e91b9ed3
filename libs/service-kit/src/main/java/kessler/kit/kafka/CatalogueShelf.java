package kessler.kit.kafka;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import kessler.messages.CatalogueRecord;
import kessler.messages.MalformedMessageException;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;

/** Puts catalogues together from records in any order. One thread adds; any may look. */
final class CatalogueShelf {
    private final Map<String, Catalogue> complete = new ConcurrentHashMap<>();
    private final Map<String, Map<Integer, Debris>> objects = new HashMap<>();
    private final Map<String, Integer> sizes = new HashMap<>();

    Optional<Catalogue> find(String hash) {
        return Optional.ofNullable(complete.get(hash));
    }

    void add(CatalogueRecord record) {
        String hash = record.catalogue();
        if (complete.containsKey(hash)) {
            return;
        }
        Map<Integer, Debris> gathered = objects.computeIfAbsent(hash, unused -> new HashMap<>());
        if (record instanceof CatalogueRecord.DebrisState state) {
            gathered.put(state.id(), state.debris());
        } else if (record instanceof CatalogueRecord.CatalogueManifest manifest) {
            sizes.put(hash, manifest.objects());
        }
        if (gathered.size() >= sizes.getOrDefault(hash, Integer.MAX_VALUE)) {
            // Dropped even if the hash is wrong, so that a later publication starts clean.
            objects.remove(hash);
            sizes.remove(hash);
            complete.put(hash, verified(Catalogue.of(gathered.values()), hash));
        }
    }

    private static Catalogue verified(Catalogue catalogue, String hash) {
        if (!catalogue.hash().equals(hash)) {
            throw new MalformedMessageException(
                    "the objects published as catalogue " + hash + " have the hash " + catalogue.hash());
        }
        return catalogue;
    }
}
