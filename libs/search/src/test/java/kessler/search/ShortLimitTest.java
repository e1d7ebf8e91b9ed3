package kessler.search;

import static kessler.search.Plans.NOBODY;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.files.RulesFile;
import kessler.testing.Shared;
import org.junit.jupiter.api.Test;

/** A few seconds, on a clock that only the workers' work moves. */
class ShortLimitTest {
    /** One launch takes 18 of these stages, a second seldom pays, and three take all 22 for far less. */
    @Test
    void findsTheLaunchesThatPayWhereOneMoreWouldNot() {
        Catalogue stages = Catalogue.of(
                CatalogueReader.read(Shared.file("data/history/intact-2023-10-09.tle")).catalogue().debris().stream()
                        .filter(debris -> debris.name().contains("SL-16"))
                        .toList());
        Rules rules = RulesFile.parse("""
                base: kessler
                window_start: 2028-01-01
                window_end: 2036-01-01
                dry_mass_kg: 1200
                max_propellant_kg: 1500
                isp_s: 320
                kit_mass_kg: 150
                max_launches: 3
                max_leg_days: 180
                """, "rules");

        try (WatchedWorkers workers = new WatchedWorkers(stages, rules, 2)) {
            for (long seed = 1; seed <= 10; seed++) {
                PlanRequest request = PlanRequest.of(stages, rules)
                        .seed(seed)
                        .timeLimit(Duration.ofSeconds(4))
                        .clockNs(workers::clockNs)
                        .build();

                assertThat(CampaignPlanner.estimate(request, workers, NOBODY))
                        .as("seed " + seed)
                        .flatMap(mission -> mission.itinerary().debrisIds())
                        .hasSize(22);
            }
        }
    }
}
