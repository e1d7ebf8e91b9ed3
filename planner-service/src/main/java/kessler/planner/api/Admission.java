package kessler.planner.api;

import io.vertx.core.http.HttpServerRequest;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import kessler.kit.http.ApiError;
import kessler.kit.http.Caller;
import kessler.kit.http.Gate;
import kessler.kit.kafka.Catalogues;
import kessler.messages.MissionText;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;
import kessler.planner.PlannerSettings;
import kessler.planner.jobs.Jobs;
import kessler.planner.jobs.PlanRequests;
import kessler.planner.store.CatalogueHolds;
import kessler.planner.store.CheckedPlan;
import kessler.planner.store.PlanInput;
import kessler.planner.store.PlanSpec;
import kessler.planner.store.Plans;
import kessler.planner.store.StoredPlan;
import kessler.planner.store.StoredSweep;
import kessler.planner.store.Sweeps;
import kessler.search.CampaignPlanner;
import kessler.search.PlanRequest;
import org.jspecify.annotations.Nullable;

/** Checks a request to plan, fills in its defaults, and queues it. */
@Singleton
class Admission {
    static final int MAX_NAME_CHARS = 200;

    private static final double DEFAULT_TIME_S = 120;
    private static final int MAX_MISSIONS = 1000;
    private static final int CHECKS_AT_ONCE = 4;
    private static final int CHECKS_WAITING = 64;

    private final Gate checks = new Gate("requests to plan", CHECKS_AT_ONCE, CHECKS_WAITING);
    private final RequestValues values;
    private final PlanCandidates candidates;
    private final Plans plans;
    private final Sweeps sweeps;
    private final Catalogues catalogues;
    private final CatalogueHolds holds;
    private final Jobs jobs;
    private final PlannerSettings settings;

    Admission(
            RequestValues values,
            PlanCandidates candidates,
            Plans plans,
            Sweeps sweeps,
            Catalogues catalogues,
            CatalogueHolds holds,
            Jobs jobs,
            PlannerSettings settings) {
        this.values = values;
        this.candidates = candidates;
        this.plans = plans;
        this.sweeps = sweeps;
        this.catalogues = catalogues;
        this.holds = holds;
        this.jobs = jobs;
        this.settings = settings;
    }

    StoredPlan admit(NewPlan asked, @Nullable String idempotencyKey, HttpServerRequest request) {
        CheckedPlan checked = checks.pass(Caller.of(request.response()), () -> check(asked, request));
        return queue(
                checked,
                () -> plans.create(
                        checked.spec(), checked.input(), checked.memoryBytes(), idempotencyKey, settings.maxQueued()));
    }

    StoredSweep admit(NewSweep asked, @Nullable String idempotencyKey, HttpServerRequest request) {
        SweepPlans checked = checks.pass(
                Caller.of(request.response()),
                () -> SweepPlans.of(asked, candidates::rules, plan -> check(plan, request)));
        return queue(
                checked.byValue().values().iterator().next(),
                () -> sweeps.create(
                        checked.name(), checked.key(), checked.byValue(), idempotencyKey, settings.maxQueued()));
    }

    /** The catalogue may have been deleted while the request was checked. */
    private <T> T queue(CheckedPlan plan, Supplier<T> store) {
        String hash = plan.spec().catalogue();
        T stored = holds.whileUsing(hash, () -> {
            catalogues.requireLatest(hash);
            return store.get();
        });
        jobs.wake();
        return stored;
    }

    private CheckedPlan check(NewPlan asked, HttpServerRequest original) {
        Catalogue catalogue = candidates.of(asked, startFrom(asked), original);
        Rules rules = values.rules(asked.rulesOrUsual(), null, catalogue);
        rules.requireFits(catalogue);
        PlanSpec spec = new PlanSpec(
                name(asked),
                catalogue.hash(),
                catalogue.size(),
                Objects.requireNonNullElse(asked.strategy(), PlanRequest.DEFAULT_STRATEGY),
                parameters(asked),
                Objects.requireNonNullElse(asked.seed(), 1L),
                timeLimitSeconds(asked),
                asked.stepLimit());
        PlanInput input = new PlanInput(RequestValues.text(rules), startFrom(asked));
        PlanRequest request =
                PlanRequests.of(spec, catalogue, rules, input.startFrom()).build();
        CampaignPlanner.check(request);
        return new CheckedPlan(spec, input, CampaignPlanner.memoryBytes(request));
    }

    static String name(NewPlan asked) {
        String name = Objects.requireNonNullElse(asked.name(), "");
        if (name.length() > MAX_NAME_CHARS) {
            throw ApiError.unprocessable("name has " + name.length() + " characters. Cut it to " + MAX_NAME_CHARS);
        }
        return name;
    }

    private static Map<String, Double> parameters(NewPlan asked) {
        Map<String, Double> parameters = new TreeMap<>(Objects.requireNonNullElse(asked.parameters(), Map.of()));
        parameters.forEach((name, value) -> {
            if (value == null || !Double.isFinite(value)) {
                throw ApiError.unprocessable("the parameter " + Text.quote(name) + " is " + value + ". Give a number");
            }
        });
        return parameters;
    }

    private @Nullable Double timeLimitSeconds(NewPlan asked) {
        Long steps = asked.stepLimit();
        if (steps != null) {
            if (asked.timeLimitSeconds() != null) {
                throw ApiError.unprocessable("timeLimitSeconds and stepLimit are both given. Keep one");
            } else if (steps < 1) {
                throw ApiError.unprocessable("stepLimit is " + steps + ". Give 1 or more");
            }
            return null;
        }
        double maxSeconds = (double) settings.maxTime().toSeconds();
        double seconds = Objects.requireNonNullElse(asked.timeLimitSeconds(), Math.min(DEFAULT_TIME_S, maxSeconds));
        if (!(seconds > 0 && seconds <= maxSeconds)) {
            throw ApiError.unprocessable(
                    "timeLimitSeconds is " + Numbers.exact(seconds) + ". Give more than 0 and at most "
                            + Numbers.exact(maxSeconds) + ", which KESSLER_PLANNER_MAX_TIME sets");
        }
        return seconds;
    }

    private static List<MissionText> startFrom(NewPlan asked) {
        List<MissionText> given = Objects.requireNonNullElse(asked.startFrom(), List.of());
        RequestValues.between(0, MAX_MISSIONS, given.size(), "the number of missions in startFrom");
        List<MissionText> missions = new ArrayList<>();
        for (MissionText mission : given) {
            String place = "startFrom[" + missions.size() + "]";
            String text = RequestValues.required(
                    RequestValues.required(mission, place).text(), place + ".text");
            missions.add(new MissionText(Objects.requireNonNullElse(mission.file(), place), text));
        }
        return missions;
    }
}
