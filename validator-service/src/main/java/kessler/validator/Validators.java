package kessler.validator;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import kessler.kit.kafka.Catalogues;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.scoring.Validator;
import org.jspecify.annotations.Nullable;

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

    /** The rules of a request: a preset's name or the text of a rules file. Without either, GTOC9's. */
    public static Rules rules(@Nullable String presetOrYaml) {
        return presetOrYaml == null ? Rules.KESSLER : RulesFile.parse(presetOrYaml, "rules");
    }

    public Validator of(String catalogueHash, Rules rules) {
        Catalogue catalogue = catalogues.require(catalogueHash);
        rules.requireFits(catalogue);
        return validators.get(new Key(catalogueHash, rules), key -> new Validator(catalogue, rules));
    }
}
