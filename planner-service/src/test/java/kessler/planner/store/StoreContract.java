package kessler.planner.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.kit.http.ApiError;
import kessler.kit.store.Database;
import kessler.kit.testing.Neighbourhood;
import kessler.messages.MissionText;
import kessler.messages.view.CampaignView;
import kessler.orbits.Itinerary;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.planner.store.CatalogueHolds.Purpose;
import kessler.search.job.Checkpoint;
import kessler.search.job.Correction;
import kessler.transfers.stress.StressReport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What the store does on either database. */
abstract class StoreContract {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");
    private static final Instant AFTER_LEASE = NOW.plus(Runs.LEASE).plusSeconds(1);
    private static final PlanSpec SPEC = new PlanSpec(
            "'); DROP TABLE plan; -- é\0", "hash", 3, "anneal", Map.of("heat", 0.1), Long.MIN_VALUE, 1.5, null);
    private static final long BYTES = 5_000_000_000L;
    private static final PlanInput INPUT = new PlanInput("version: 1\n", List.of(new MissionText("a.txt", "1,2\n")));
    private static final Checkpoint CHECKPOINT = new Checkpoint(
            List.of(List.of(
                    new Itinerary(List.of(new Visit(1, 23500.1, 23505.2))),
                    new Itinerary(OptionalInt.of(1), List.of(new Visit(2, 23500, 23505))))),
            List.of(new Correction(1, 2, 23510, -0.1)),
            Map.of("best", Double.POSITIVE_INFINITY));
    private static final Standing ESTIMATE = new Standing(99.5, 1, 3);
    private static final Runs.Report REPORT = new Runs.Report(
            new Progress(1, "search", ESTIMATE, Map.of(), null),
            List.of(HistoryPoint.estimated(1, ESTIMATE)),
            CHECKPOINT);

    private Supplier<Database> opener;
    private Database database;
    private Plans plans;
    private Runs runs;

    abstract Supplier<Database> newDatabase();

    @BeforeEach
    void create() {
        opener = newDatabase();
        open();
    }

    @Test
    void aDeletionAndTheUsesOfItsCatalogueTakeTurns() {
        CatalogueHolds holds = new CatalogueHolds(database);
        String plan = holds.tryTake("a", Purpose.USE, NOW).orElseThrow();
        String contest = holds.tryTake(CatalogueHolds.ANY, Purpose.USE, NOW).orElseThrow();
        assertThat(holds.tryTake("b", Purpose.DELETE, NOW)).isEmpty();
        holds.release(contest);
        assertThat(holds.tryTake("a", Purpose.DELETE, NOW)).isEmpty();
        holds.release(plan);

        assertThat(holds.tryTake("a", Purpose.DELETE, NOW)).isPresent();
        assertThat(holds.tryTake("a", Purpose.USE, NOW)).isEmpty();
        assertThat(holds.tryTake(CatalogueHolds.ANY, Purpose.USE, NOW)).isEmpty();
        assertThat(holds.tryTake("b", Purpose.USE, NOW)).isPresent();
        assertThat(holds.tryTake(
                        "a", Purpose.USE, NOW.plus(CatalogueHolds.LEASE).plusSeconds(1)))
                .isPresent();
    }

    private void open() {
        database = opener.get();
        plans = new Plans(database);
        runs = new Runs(database);
    }

    @AfterEach
    void close() {
        if (database != null) {
            database.close();
        }
    }

    private String queue() {
        return plans.create(SPEC, INPUT, BYTES, null, 100).id();
    }

    private StoredPlan claim(Instant when) {
        return runs.claim(runs.unheld(when).get(0).id(), when).orElseThrow();
    }

    private static Best best(double costMeur) {
        return new Best(
                CampaignView.of(Neighbourhood.catalogue(2), Rules.KESSLER, List.of()),
                List.of(new MissionText("mission-01.txt", "cost " + costMeur)));
    }

    private boolean offer(StoredPlan claim, double costMeur) {
        return runs.offer(claim, best(costMeur), new Standing(costMeur, 1, 3), 2);
    }

    @Test
    void aSweepTakesOnePlaceInTheQueueAndItsPlansRunInTurn() {
        StoredSweep sweep = sweep(null, "9", "1", "5");
        List<StoredPlan> own =
                sweep.points().stream().map(StoredSweep.Point::plan).toList();

        assertThat(sweep.name()).isEqualTo(SPEC.name());
        assertThat(sweep.points()).extracting(StoredSweep.Point::value).containsExactly("9", "1", "5");
        StoredPlan other = plans.create(SPEC, INPUT, BYTES, null, 2);
        assertThatThrownBy(() -> sweep(null, "2", "3")).hasMessageContaining("limit");
        assertThat(new Sweeps(database).list(10)).containsExactly(sweep);
        assertThat(runs.unheld(Instant.now())).containsExactly(own.get(0), other);
        assertThat(runs.claim(own.get(0).id(), Instant.now())).isPresent();
        assertThat(runs.unheld(Instant.now())).containsExactly(other);
    }

    @Test
    void aSweepsKeyKnowsTheOrderOfItsValuesAndIsFreedWithItsLastPlan() {
        StoredSweep sweep = sweep("key", "9", "1");
        assertThatThrownBy(() -> sweep("key", "1", "9")).hasMessageContaining("a different request");

        for (StoredSweep.Point point : sweep.points()) {
            assertThat(sweep("key", "9", "1").id()).isEqualTo(sweep.id());
            assertThat(runs.unheld(Instant.now())).containsExactly(point.plan());
            plans.delete(plans.stop(point.plan().id(), true).id());
        }

        assertThat(new Sweeps(database).list(10)).isEmpty();
        assertThat(sweep("key", "9", "1").id()).isNotEqualTo(sweep.id());
    }

    private StoredSweep sweep(String idempotencyKey, String... values) {
        Map<String, CheckedPlan> byValue = new LinkedHashMap<>();
        List.of(values).forEach(value -> byValue.put(value, new CheckedPlan(SPEC, INPUT, BYTES)));
        return new Sweeps(database).create(SPEC.name(), "isp_s", byValue, idempotencyKey, 2);
    }

    @Test
    void allThatWasAcknowledgedIsThereAfterARestart() {
        String id = queue();
        StoredPlan first = claim(NOW);
        runs.renew(first, REPORT, NOW);
        runs.renew(first, REPORT, NOW);
        assertThat(offer(first, 301 / 3.0)).isTrue();
        close();
        open();
        StoredPlan second = claim(AFTER_LEASE);
        assertThat(second)
                .isEqualTo(new StoredPlan(
                        id,
                        SPEC,
                        BYTES,
                        new PlanState.Running(),
                        REPORT.progress(),
                        new Standing(301 / 3.0, 1, 3),
                        2,
                        first.createdAt(),
                        NOW,
                        null));
        assertThat(plans.input(id)).isEqualTo(INPUT);
        assertThat(runs.checkpoint(second)).contains(CHECKPOINT);
        assertThat(plans.best(id)).contains(best(301 / 3.0));
        assertThat(plans.history(id)).extracting(HistoryPoint::kind).containsExactly("estimated", "validated");
    }

    @Test
    void aCampaignOfEqualCostReplacesTheBestAndIsNoNewPointOfTheHistory() {
        String id = queue();
        StoredPlan claim = claim(NOW);
        offer(claim, 60);
        Best leaner = new Best(best(60).campaign(), List.of(new MissionText("mission-01.json", "less Δv")));
        assertThat(runs.offer(claim, leaner, new Standing(60, 1, 3), 5)).isTrue();
        assertThat(plans.best(id)).contains(leaner);
        assertThat(plans.history(id)).hasSize(1);
        assertThat(offer(claim, 120)).as("more removed, for more money").isTrue();
    }

    @Test
    void aPlanIsHeldUntilItsLeaseEndsAndThenItsOldOwnerCanWriteNothing() {
        String id = queue();
        StoredPlan old = claim(NOW);
        assertThat(runs.unheld(NOW.plusSeconds(1))).isEmpty();
        assertThat(runs.claim(id, NOW.plusSeconds(1))).isEmpty();
        StoredPlan heir = claim(AFTER_LEASE);
        assertThat(runs.renew(old, REPORT, AFTER_LEASE)).isEmpty();
        assertThat(offer(old, 1)).isFalse();
        runs.end(old, REPORT, new PlanState.Finished(), AFTER_LEASE);
        assertThat(plans.get(id)).isEqualTo(heir);
        runs.release(heir, REPORT);
        assertThat(claim(AFTER_LEASE).attempts()).isEqualTo(3);
    }

    @Test
    void aStopReachesTheOwnerAndNeverChangesAnEnd() {
        String running = queue();
        String queued = queue();
        StoredPlan claim = claim(NOW);
        assertThat(plans.stop(queued, false).state()).isEqualTo(new PlanState.Stopped());
        plans.stop(running, false);
        assertThat(runs.renew(claim, REPORT, NOW)).contains(new PlanState.Stopping(false));
        plans.stop(running, true);
        assertThat(plans.stop(running, false).state()).isEqualTo(new PlanState.Stopping(true));
        runs.end(claim, REPORT, new PlanState.Failed("why"), NOW);
        assertThat(plans.stop(running, true).state()).isEqualTo(new PlanState.Failed("why"));
        assertThat(runs.unheld(AFTER_LEASE)).isEmpty();
        assertThat(plans.countByState()).isEqualTo(Map.of("stopped", 1L, "failed", 1L));
        assertThat(plans.list(1, null)).extracting(StoredPlan::id).containsExactly(queued);
        assertThat(plans.list(9, queued)).extracting(StoredPlan::id).containsExactly(running);
    }

    @Test
    void aKeyMakesOnePlanEvenWhenTheQueueIsFull() {
        String id = plans.create(SPEC, INPUT, BYTES, "key", 1).id();
        assertThat(plans.create(SPEC, INPUT, BYTES, "key", 1).id()).isEqualTo(id);
        assertThatThrownBy(() -> plans.create(SPEC, new PlanInput("other", List.of()), BYTES, "key", 9))
                .hasMessageContaining("a different request");
        assertThatThrownBy(() -> plans.create(SPEC, INPUT, BYTES, "new", 1))
                .isInstanceOfSatisfying(
                        ApiError.class, problem -> assertThat(problem.status()).isEqualTo(429));
        assertThat(plans.create(SPEC, INPUT, BYTES, "new", 2).id()).isNotEqualTo(id);
    }

    @Test
    void aPlanKeepsItsLatestStressReportAndADeletedOneKeepsNone() {
        StressReports reports = new StressReports(database);
        StressReport latest = new StressReport(2, 40, List.of("é"), List.of());
        String id = queue();
        reports.put(id, new StressReport(1, 20, List.of(), List.of()));
        reports.put(id, latest);
        assertThat(reports.find(id)).contains(latest);

        plans.stop(id, true);
        plans.delete(id);
        reports.put(id, latest);
        assertThat(reports.find(id)).isEmpty();
    }

    @Test
    void onlyAPlanThatHasEndedIsDeletedAndNothingOfItIsLeft() {
        String id = plans.create(SPEC, INPUT, BYTES, "key", 9).id();
        String other = queue();
        StoredPlan claim = claim(NOW);
        offer(claim, 100);
        runs.renew(claim, REPORT, NOW);
        assertThatThrownBy(() -> plans.delete(id)).hasMessageContaining("is running. Stop it");
        assertThat(plans.using("hash")).containsExactly(id, other);
        assertThat(plans.using("anneal")).isEmpty();

        runs.end(claim, REPORT, new PlanState.Finished(), NOW);
        plans.delete(id);
        assertThat(offer(claim, 1)).isFalse();
        assertThatThrownBy(() -> plans.input(id)).hasMessageContaining("there is no plan");
        assertThat(plans.best(id)).isEmpty();
        assertThat(plans.history(id)).isEmpty();
        assertThat(plans.using("hash")).containsExactly(other);
        assertThat(plans.input(other)).isEqualTo(INPUT);
        assertThat(plans.create(SPEC, INPUT, BYTES, "key", 9).id()).isNotEqualTo(id);
    }

    @Test
    void aCampaignThatTheFirstReleaseStoredKeepsItsMembersAndGainsTheRest() throws IOException {
        Path folder = Path.of("../tests/release/ae66aec/plan");
        String stored = Files.readString(folder.resolve("campaign.json"));
        List<MissionText> missions = new ArrayList<>();
        for (Path file : MissionFile.list(folder)) {
            missions.add(new MissionText(file.getFileName().toString(), Files.readString(file)));
        }
        PlanInput input = new PlanInput(Files.readString(folder.resolve("rules.yaml")), List.of());
        String id = plans.create(SPEC, input, 0, null, 1).id();
        database.write(sql -> sql.update("INSERT INTO plan_best VALUES (?, ?, ?)", id, stored, Rows.json(missions)));

        CampaignView view = plans.best(id).orElseThrow().campaign();
        assertHolds(Rows.parse(Rows.json(view), JsonNode.class), Rows.parse(stored, JsonNode.class));
        CampaignView fresh = CampaignView.of(
                CatalogueReader.read(Files.readAllBytes(folder.resolve("catalogue.csv")), "stored")
                        .catalogue(),
                RulesFile.parse(input.rules(), "stored"),
                MissionFile.list(folder).stream().map(MissionFile::read).toList());
        // The stored arrival mass is held to its last bit above. A fresh one is the departure's plus the kit.
        assertThat(view.missions())
                .usingRecursiveComparison()
                .ignoringFields("visits.arrivalMassKg")
                .isEqualTo(fresh.missions());
        assertThat(view.spentMeur()).isPositive().isEqualTo(fresh.spentMeur());
    }

    private static void assertHolds(JsonNode now, JsonNode before) {
        if (before.isObject()) {
            before.properties().forEach(member -> assertHolds(now.path(member.getKey()), member.getValue()));
        } else if (before.isArray()) {
            assertThat(now.size()).isEqualTo(before.size());
            IntStream.range(0, before.size()).forEach(index -> assertHolds(now.get(index), before.get(index)));
        } else {
            assertThat(now).isEqualTo(before);
        }
    }

    @Test
    void inARushTheQueueKeepsItsLimitAndNoPlanIsClaimedTwice() {
        List<String> queued = atOnce(() -> {
            try {
                return Optional.of(plans.create(SPEC, INPUT, BYTES, null, 5).id());
            } catch (ApiError full) {
                return Optional.empty();
            }
        });
        assertThat(queued).hasSize(5);
        assertThat(atOnce(() -> queued.stream()
                        .flatMap(id -> runs.claim(id, NOW).stream())
                        .findFirst()
                        .map(StoredPlan::id)))
                .containsExactlyInAnyOrderElementsOf(queued);
    }

    private static List<String> atOnce(Supplier<Optional<String>> call) {
        return Stream.generate(() -> CompletableFuture.supplyAsync(call, work -> new Thread(work).start()))
                .limit(12)
                .toList()
                .stream()
                .flatMap(future -> future.join().stream())
                .toList();
    }
}
