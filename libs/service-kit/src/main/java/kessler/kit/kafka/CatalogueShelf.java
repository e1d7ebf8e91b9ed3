package kessler.kit.kafka;

import java.lang.ref.SoftReference;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.kit.http.ApiError;
import kessler.messages.CatalogueNews;
import kessler.messages.CatalogueRecord;
import kessler.messages.MalformedMessageException;
import kessler.orbits.Catalogue;
import org.jspecify.annotations.Nullable;

/**
 * Knows which catalogues the topic has, and where. It puts each together from records in any order, to check its hash,
 * and then lets the objects go: they are read again when they are asked for. Thread-safe.
 */
final class CatalogueShelf {
    private final Map<String, Entry> entries = new HashMap<>();
    private final Object rereading = new Object();
    private final Topic topic;
    private volatile boolean allPublished;

    interface Topic {
        /** The objects of this catalogue between two offsets, both included. */
        Collection<CatalogueRecord.DebrisState> objects(String hash, long firstOffset, long lastOffset);
    }

    private static final class Entry {
        final long firstOffset;
        volatile long lastOffset;
        CatalogueRecord.@Nullable CatalogueManifest manifest;
        Map<Integer, CatalogueRecord.DebrisState> gathered = new HashMap<>();

        /** Set once the catalogue is whole. */
        int @Nullable [] ids;

        /** The collector takes a catalogue that nothing uses, when it has been idle or the heap runs short. */
        volatile SoftReference<Catalogue> held = new SoftReference<>(null);

        Entry(long firstOffset) {
            this.firstOffset = firstOffset;
        }
    }

    CatalogueShelf(Topic topic) {
        this.topic = topic;
    }

    boolean has(String hash) {
        return whole(hash).isPresent();
    }

    /** The catalogue; or a 503 if it must be read again and cannot be. */
    Optional<Catalogue> find(String hash) {
        return whole(hash).map(entry -> Optional.ofNullable(entry.held.get()).orElseGet(() -> reread(hash, entry)));
    }

    private synchronized Optional<Entry> whole(String hash) {
        return Optional.ofNullable(entries.get(hash)).filter(entry -> entry.ids != null);
    }

    /** One at a time, so that a rush of requests does not fill the heap with halves of catalogues. */
    private Catalogue reread(String hash, Entry entry) {
        synchronized (rereading) {
            Catalogue catalogue = entry.held.get();
            if (catalogue == null) {
                catalogue = Objects.requireNonNull(entry.manifest)
                        .assemble(topic.objects(hash, entry.firstOffset, entry.lastOffset));
                if (!catalogue.hash().equals(hash)) {
                    throw ApiError.unavailable(
                            "Kafka no longer has the whole of catalogue " + hash + ". Try again in a moment");
                }
                entry.held = new SoftReference<>(catalogue);
            }
            return catalogue;
        }
    }

    /** Whether a catalogue that is missing is so because nobody has stored it. */
    boolean hasAllPublished() {
        return allPublished;
    }

    /** The catalogues of which the topic has any record. */
    synchronized Set<String> hashes() {
        return new HashSet<>(entries.keySet());
    }

    /** The keys of the records of a catalogue, whole or not. */
    synchronized List<String> keysOf(String hash) {
        Entry entry = entries.getOrDefault(hash, new Entry(0));
        Stream<Integer> ids = entry.ids == null
                ? entry.gathered.keySet().stream()
                : IntStream.of(entry.ids).boxed();
        return Stream.concat(
                        Stream.of(CatalogueRecord.manifestKey(hash)),
                        ids.map(id -> CatalogueRecord.objectKey(hash, id)))
                .toList();
    }

    synchronized void forget(String hash) {
        entries.remove(hash);
    }

    synchronized void add(CatalogueNews news, long offset) {
        if (news instanceof CatalogueRecord record) {
            Entry entry = entries.computeIfAbsent(record.catalogue(), unused -> new Entry(offset));
            // A repeat counts too: compaction keeps it, and drops the first.
            entry.lastOffset = offset;
            if (entry.ids == null) {
                gather(record, entry);
            }
        } else {
            allPublished = true;
        }
    }

    private void gather(CatalogueRecord record, Entry entry) {
        if (record instanceof CatalogueRecord.DebrisState state) {
            // An impossible orbit is refused with its own record, and not with the last of the catalogue.
            entry.gathered.put(state.debris().id(), state);
        } else if (record instanceof CatalogueRecord.CatalogueManifest manifest) {
            entry.manifest = manifest;
        }
        if (entry.manifest == null || entry.gathered.size() < entry.manifest.objects()) {
            return;
        }
        String hash = entry.manifest.assemble(entry.gathered.values()).hash();
        if (!hash.equals(record.catalogue())) {
            // So that a later publication starts clean.
            forget(record.catalogue());
            throw new MalformedMessageException(
                    "the objects published as catalogue " + record.catalogue() + " have the hash " + hash);
        }
        entry.ids = entry.gathered.keySet().stream().mapToInt(id -> id).toArray();
        entry.gathered = Map.of();
    }
}
