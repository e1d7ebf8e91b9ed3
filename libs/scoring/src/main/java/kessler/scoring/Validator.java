package kessler.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.risk.Savings;
import kessler.scenario.Scenario;
import kessler.scoring.internal.flight.Cancellation;

/**
 * Checks missions and scores campaigns, for one catalogue and one set of rules. Under the earth model a mission is a timeline, and under GTOC9's it has twelve columns. Thread-safe.
 *
 * <p>Nearly all the time goes into a mission's arcs, which are flown in parallel. A validator remembers the
 * missions that it saw last, so checking one again costs nothing.
 */
public final class Validator {
    /** A report weighs one, and one more for each of its failures. */
    private static final int REMEMBERED_WEIGHT = 2048;

    private final Scenario scenario;

    // Both are by the hash of the content.
    private final Cache<String, MissionReport> reports = Caffeine.newBuilder()
            .maximumWeight(REMEMBERED_WEIGHT)
            .weigher(
                    (String hash, MissionReport report) -> 1 + report.failures().size())
            .build();
    private final Cache<String, Double> flightDays =
            Caffeine.newBuilder().maximumSize(REMEMBERED_WEIGHT).build();

    public Validator(Catalogue catalogue, Rules rules) {
        scenario = Scenario.of(catalogue, rules);
    }

    /** Runs the checks of one mission on a file's content. Whatever the content is, the answer is a report. */
    public MissionReport check(String file, byte[] content) {
        return check(file, content, () -> false);
    }

    /**
     * As {@link #check(String, byte[])}, but asks every few milliseconds, from any thread, whether to go on.
     *
     * @throws CancellationException once {@code cancelled} is true
     */
    public MissionReport check(String file, byte[] content, BooleanSupplier cancelled) {
        Cancellation cancellation = new Cancellation(cancelled);
        cancellation.throwIfRequested();
        String hash = Fingerprint.of(content);
        // No loader: a check that waited for another caller's could not be cancelled.
        MissionReport report = reports.getIfPresent(hash);
        if (report == null) {
            report = run(content, cancellation);
            reports.put(hash, report);
        }
        return report.named(file);
    }

    /** Runs them on the file that this mission would be written as. */
    public MissionReport check(String file, Mission mission) {
        return check(file, MissionFile.write(mission).getBytes(UTF_8));
    }

    /** The days of flight that a check of this content would integrate: the measure of its work. It flies none. */
    public double flightDays(byte[] content) {
        return flightDays.get(
                Fingerprint.of(content),
                hash -> scenario.rules().isEarth()
                        ? TimelineChecks.flightDays(scenario, content)
                        : MissionChecks.flightDays(scenario.catalogue(), scenario.rules(), content));
    }

    /** Runs the checks between missions that were checked with this catalogue and these rules, and adds up the cost. */
    public CampaignReport campaign(List<MissionReport> missions) {
        CampaignChecks checks = new CampaignChecks(scenario, missions);
        checks.checkComplete();
        List<Failure> failures = new ArrayList<>();
        missions.forEach(mission -> failures.addAll(mission.failures()));
        failures.addAll(checks.failures());
        List<Integer> left = scenario.catalogue().debris().stream()
                .map(Debris::id)
                .filter(id -> !checks.removes(id)
                        && !scenario.rules().get(RuleKey.ALREADY_REMOVED).contains(id))
                .toList();
        double leftCostMeur = left.stream().mapToDouble(scenario::valueMeur).sum();
        Optional<Savings> savings = checks.savings();
        return new CampaignReport(
                failures.isEmpty(),
                missions,
                failures,
                checks.removed(),
                scenario.rules().isEarth() && !scenario.rules().checksDescent()
                        ? CampaignReport.SERVICED
                        : CampaignReport.REMOVED,
                left,
                checks.deltaVMps(),
                checks.costMeur(),
                leftCostMeur,
                checks.costMeur() + leftCostMeur,
                savings.map(Savings::fragmentYears).orElse(null),
                savings.map(saved -> saved.sky().totals().fragmentYears()).orElse(null));
    }

    /**
     * Why a mission cannot join others that fit together: a repeated or forbidden debris or servicer, too short a gap, or a limit
     * on launches or budget. It does not ask that the campaign be finished.
     */
    public List<Failure> conflicts(MissionReport candidate, List<MissionReport> others) {
        List<MissionReport> together = new ArrayList<>(others);
        together.add(candidate);
        return new CampaignChecks(scenario, together).failures();
    }

    private MissionReport run(byte[] content, Cancellation cancellation) {
        return scenario.rules().isEarth()
                ? TimelineChecks.run(scenario, content, cancellation)
                : MissionChecks.run(scenario.catalogue(), scenario.rules(), content, cancellation);
    }
}
