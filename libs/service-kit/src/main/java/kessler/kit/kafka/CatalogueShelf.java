package kessler.kit.kafka;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import kessler.messages.CatalogueNews;
import kessler.messages.CatalogueRecord;
import kessler.messages.MalformedMessageException;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;

/** Puts catalogues together from records in any order. Thread-safe. */
final class CatalogueShelf {
    private final Map<String, Catalogue> complete = new ConcurrentHashMap<>();
    private final Map<String, Map<Integer, Debris>> objects = new HashMap<>();
    private final Map<String, Integer> sizes = new HashMap<>();
    private volatile boolean allPublished;

    Optional<Catalogue> find(String hash) {
        return Optional.ofNullable(complete.get(hash));
    }

    /** Whether a catalogue that is missing is so because nobody has stored it. */
    boolean hasAllPublished() {
        return allPublished;
    }

    /** The catalogues of which any record is held. */
    synchronized Set<String> hashes() {
        Set<String> hashes = new HashSet<>(complete.keySet());
        hashes.addAll(objects.keySet());
        return hashes;
    }

    /** The keys of the records of a catalogue, whole or not. */
    synchronized List<String> keysOf(String hash) {
        Stream<Integer> ids = find(hash)
                .map(catalogue -> catalogue.debris().stream().map(Debris::id))
                .orElseGet(() -> objects.getOrDefault(hash, Map.of()).keySet().stream());
        return Stream.concat(
                        Stream.of(CatalogueRecord.manifestKey(hash)),
                        ids.map(id -> CatalogueRecord.objectKey(hash, id)))
                .toList();
    }

    synchronized void forget(String hash) {
        complete.remove(hash);
        objects.remove(hash);
        sizes.remove(hash);
    }

    synchronized void add(CatalogueNews news) {
        if (news instanceof CatalogueRecord record) {
            gather(record);
        } else {
            allPublished = true;
        }
    }

    private void gather(CatalogueRecord record) {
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
            forget(hash);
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
