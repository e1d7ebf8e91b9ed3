package kessler.validator;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import kessler.kit.kafka.Catalogues;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.scoring.Validator;

/**
 * The validators of the problems last seen. Each remembers the missions that it has checked, so a campaign in which
 * one mission has changed costs one mission's work.
 */
@Singleton
public class Validators {
    private static final int REMEMBERED_PROBLEMS = 16;

    /** So that a deleted catalogue is let go. */
    private static final Duration MAX_IDLE = Duration.ofMinutes(10);

    private final Cache<Key, Validator> validators = Caffeine.newBuilder()
            .maximumSize(REMEMBERED_PROBLEMS)
            .expireAfterAccess(MAX_IDLE)
            .softValues()
            .build();
    private final Catalogues catalogues;

    private record Key(String catalogueHash, Rules rules) {}

    Validators(Catalogues catalogues) {
        this.catalogues = catalogues;
    }

    public Catalogue catalogue(String hash) {
        return catalogues.require(hash);
    }

    public Validator of(String catalogueHash, Rules rules) {
        Catalogue catalogue = catalogues.require(catalogueHash);
        rules.requireFits(catalogue);
        return validators.get(new Key(catalogueHash, rules), key -> new Validator(catalogue, rules));
    }
}
