package kessler.transfers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.InputException;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Removal;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.scenario.Scenario;
import kessler.scenario.Vehicle;
import kessler.scoring.Failure;
import kessler.scoring.Validator;
import kessler.transfers.model.Cluster;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules drawn from the whole range of each key: a flight that keeps its vehicle's limits must pass the validator. */
class WholeRangeTest {
    private static final int DRAWS = Integer.getInteger("kessler.draws", 40);
    private static final int MOST_CHANGED_KEYS = 6;

    /** These fix the test's own dates, or only count between missions. */
    private static final Set<RuleKey<?>> KEPT = Set.of(
            RuleKey.MODEL,
            RuleKey.THRUST_N,
            RuleKey.WINDOW_START,
            RuleKey.WINDOW_END,
            RuleKey.MISSION_GAP_DAYS,
            RuleKey.CONCURRENT_MISSIONS);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatIsFlownIsValid(boolean electric) {
        int draws = electric ? DRAWS / 2 : DRAWS;
        List<String> faults = new ArrayList<>();
        int flown = 0;
        for (int seed = 0; seed < draws; seed++) {
            SplittableRandom random = new SplittableRandom(seed + (electric ? 1_000_000 : 0));
            Catalogue pair = weighed(Cluster.of(seed, 2), random);
            Map<String, Object> changed = new TreeMap<>();
            Optional<Rules> rules = drawn(electric, random, changed);
            Optional<Mission> mission = rules.flatMap(given -> flight(pair, given));
            if (mission.isPresent()) {
                flown++;
                for (Failure failure : new Validator(pair, rules.get())
                        .check("m", mission.get())
                        .failures()) {
                    faults.add("seed " + seed + " " + changed + ": " + failure.describe());
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(flown).isGreaterThan(draws / 4);
    }

    private static Catalogue weighed(Catalogue cluster, SplittableRandom random) {
        return Catalogue.of(cluster.debris(), cluster.debris().stream().collect(Collectors.toMap(Debris::id, debris -> {
            double massKg = Math.pow(10, random.nextDouble(1, 3.6));
            return DebrisProperties.of(Map.of("mass_kg", massKg, "area_m2", massKg / 100));
        })));
    }

    /** Empty where the rules' own checks refuse the draw. */
    private static Optional<Rules> drawn(boolean electric, SplittableRandom random, Map<String, Object> changed) {
        Rules.Builder rules = (electric
                        ? Rules.ELECTRIC.toBuilder().set(RuleKey.THRUST_N, 2.0)
                        : Rules.CHEMICAL.toBuilder())
                .windowStartMjd2000(Cluster.EPOCH - 150)
                .windowEndMjd2000(Cluster.EPOCH + 400)
                .set(RuleKey.MIN_STAY_DAYS, 3.0)
                .maxPropellantKg(20_000)
                .set(RuleKey.REMOVAL, random.nextInt(3) == 0 ? Removal.TOW : Removal.KIT);
        List<RuleKey<?>> keys = RuleKey.all().stream()
                .filter(key -> key.appliesTo(Model.EARTH)
                        && !KEPT.contains(key)
                        && key.group() != RuleKey.Group.COSTS
                        && key.group() != RuleKey.Group.TARGETS
                        && (key.most() > 0 || !key.choices().isEmpty()))
                .toList();
        for (int count = random.nextInt(MOST_CHANGED_KEYS); count >= 0; count--) {
            change(rules, keys.get(random.nextInt(keys.size())), random, changed);
        }
        try {
            Rules built = rules.build();
            changed.put("removal", built.get(RuleKey.REMOVAL));
            return Optional.of(built);
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    /** An end of the range, a value from all of it, or one from any decade of it. */
    @SuppressWarnings("unchecked")
    private static <T> void change(
            Rules.Builder rules, RuleKey<T> key, SplittableRandom random, Map<String, Object> changed) {
        double share = switch (random.nextInt(6)) {
            case 0 -> 0;
            case 1 -> 1;
            case 2, 3 -> random.nextDouble();
            default -> Math.pow(10, -4 * random.nextDouble());
        };
        double number = key.least() + share * (key.most() - key.least());
        Object value = !key.choices().isEmpty()
                ? key.choices().get(random.nextInt(key.choices().size()))
                : key.kind() == RuleKey.Kind.WHOLE ? (Object) (int) number : (Object) number;
        changed.put(key.name(), value);
        rules.set(key, (T) value);
    }

    private static Optional<Mission> flight(Catalogue pair, Rules rules) {
        Scenario scenario = Scenario.of(pair, rules);
        if (Models.transfers(scenario).whyGrounded().isPresent()) {
            return Optional.empty();
        }
        double legDays = Math.min(
                rules.maxLegDays() - 0.1, rules.minStayDays() + (rules.isElectric() && rules.tows() ? 120 : 40));
        Itinerary tour = Cluster.tour(pair, rules, legDays);
        return Stream.of(tour, tour.with(tour.visits().subList(0, 1)))
                .flatMap(plan -> MissionFlight.fly(
                                        pair,
                                        rules,
                                        new FlightTask(plan, rules.windowStartMjd2000(), rules.windowEndMjd2000(), 0))
                                instanceof FlightOutcome.Flown flown
                        ? Stream.of(flown.mission())
                        : Stream.empty())
                .filter(mission -> {
                    Vehicle vehicle = scenario.vehicle(mission.servicer());
                    return vehicle.brokenBy(vehicle.needs(mission)).isEmpty();
                })
                .findFirst();
    }
}
