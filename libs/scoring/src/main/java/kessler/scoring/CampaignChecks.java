package kessler.scoring;

import static kessler.orbits.text.Numbers.beside;
import static kessler.orbits.text.Numbers.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.risk.Savings;
import kessler.scenario.Scenario;
import kessler.scenario.Sequence;

/** The checks between missions, C1 to C10. */
final class CampaignChecks {
    private final Scenario scenario;
    private final Rules rules;
    private final int launches;
    private final List<Flight> flights = new ArrayList<>();
    private final List<Failure> failures = new ArrayList<>();
    private final Map<Integer, Flight> removers = new HashMap<>();

    private record Flight(String file, MissionSummary summary) {
        double start() {
            return summary.startMjd2000();
        }

        double end() {
            return summary.endMjd2000();
        }

        OptionalInt servicer() {
            Integer index = summary.servicer();
            return index == null ? OptionalInt.empty() : OptionalInt.of(index);
        }

        boolean isLaunched() {
            return servicer().isEmpty();
        }

        int firstLine() {
            return summary.arrivalLines().isEmpty() ? 0 : summary.arrivalLines().get(0);
        }
    }

    /** Runs the checks that more missions cannot mend: all but C5, C7 and C10. */
    CampaignChecks(Scenario scenario, List<MissionReport> missions) {
        this.scenario = scenario;
        this.rules = scenario.rules();
        for (MissionReport mission : missions) {
            MissionSummary summary = mission.summary();
            if (summary != null) {
                flights.add(new Flight(mission.file(), summary));
            }
        }
        launches = missions.size()
                - (int) flights.stream().filter(flight -> !flight.isLaunched()).count();
        flights.forEach(this::checkDebris);
        checkServicers();
        checkGaps();
        checkLimits();
    }

    /** Runs the checks that only a finished campaign must pass. */
    void checkComplete() {
        for (int id : new TreeSet<>(rules.mustRemove())) {
            if (!removers.containsKey(id)) {
                failWhole("C5", 0, 1, "", "no mission removes debris " + id + ", which the rules say must be removed");
            }
        }
        Set<String> flown =
                flights.stream().map(flight -> flight.summary().fingerprint()).collect(Collectors.toSet());
        for (Mission fixed : rules.fixedMissions()) {
            if (!flown.contains(Fingerprint.of(fixed))) {
                String start = Epochs.toDate(fixed.startMjd2000());
                failWhole("C7", 0, 1, "", "the fixed mission that starts on " + start + " is missing or changed");
            }
        }
        scenario.sequences().forEach(this::checkSequence);
    }

    List<Failure> failures() {
        return List.copyOf(failures);
    }

    boolean removes(int debrisId) {
        return removers.containsKey(debrisId);
    }

    int removed() {
        return removers.size();
    }

    /** What the removals save, each from the end of its stay. Empty unless the catalogue was rated in a population. */
    Optional<Savings> savings() {
        Map<Integer, Double> datesById = new HashMap<>();
        removers.forEach((id, flight) -> {
            List<Double> departures = flight.summary().departuresMjd2000();
            if (departures != null) {
                datesById.put(id, departures.get(flight.summary().debrisIds().indexOf(id)));
            }
        });
        return scenario.risks().map(risks -> new Savings(risks, datesById));
    }

    double deltaVMps() {
        return flights.stream()
                .mapToDouble(flight -> flight.summary().deltaVMps())
                .sum();
    }

    double costMeur() {
        return flights.stream()
                .mapToDouble(flight -> flight.summary().costMeur())
                .sum();
    }

    private void checkDebris(Flight flight) {
        List<Integer> ids = flight.summary().debrisIds();
        for (int index = 0; index < ids.size(); index++) {
            int id = ids.get(index);
            int line = flight.summary().arrivalLines().get(index);
            Flight earlier = removers.putIfAbsent(id, flight);
            if (earlier != null) {
                String message = "debris " + id + " is also removed by " + earlier.file() + "; it may be removed once";
                failures.add(new Failure(flight.file(), line, "C1", 2.0, 1.0, "", message));
            }
            if (rules.mustNotRemove().contains(id)) {
                String message = "debris " + id + " is removed, and the rules say that it must not be";
                failures.add(new Failure(flight.file(), line, "C6", 1.0, 0.0, "", message));
            }
            if (rules.get(RuleKey.ALREADY_REMOVED).contains(id)) {
                String message = "debris " + id + " is removed, and the rules say that it is gone already";
                failures.add(new Failure(flight.file(), line, "C8", 1.0, 0.0, "", message));
            }
        }
    }

    private void checkServicers() {
        Map<Integer, Flight> users = new HashMap<>();
        for (Flight flight : flights) {
            flight.servicer().ifPresent(servicer -> {
                Flight earlier = users.putIfAbsent(servicer, flight);
                if (earlier != null) {
                    String message = "servicer " + servicer + " of in_orbit also flies " + earlier.file()
                            + "; it has one mission";
                    failures.add(new Failure(flight.file(), 0, "C9", 2.0, 1.0, "", message));
                }
            });
        }
    }

    private void checkSequence(Sequence sequence) {
        if (flights.stream()
                .noneMatch(flight -> flight.summary().debrisIds().equals(sequence.debrisIds())
                        && flight.servicer().equals(sequence.servicer()))) {
            String flier = sequence.servicer().isPresent()
                    ? "mission of servicer " + sequence.servicer().getAsInt()
                    : "launch";
            failWhole(
                    "C10",
                    0,
                    1,
                    "",
                    "no " + flier + " removes exactly " + sequence.debrisIds() + " in that order, as sequences asks");
        }
    }

    /** With k missions at a time, each must start a gap after the k-th latest end among those that start before it. */
    private void checkGaps() {
        PriorityQueue<Flight> latestEnds = new PriorityQueue<>(Comparator.comparingDouble(Flight::end));
        for (Flight flight : flights.stream()
                .filter(Flight::isLaunched)
                .sorted(Comparator.comparingDouble(Flight::start))
                .toList()) {
            if (latestEnds.size() == rules.concurrentMissions()) {
                checkGap(latestEnds.element(), flight);
            }
            latestEnds.add(flight);
            if (latestEnds.size() > rules.concurrentMissions()) {
                latestEnds.remove();
            }
        }
    }

    private void checkGap(Flight earlier, Flight flight) {
        double gapDays = flight.start() - earlier.end();
        double limit = rules.missionGapDays();
        if (gapDays < limit) {
            String when = gapDays < 0 ? beside(-gapDays, 0) + " days before " : beside(gapDays, limit) + " days after ";
            String crowd = rules.concurrentMissions() == 1
                    ? ""
                    : " once " + rules.concurrentMissions() + " missions are under way";
            String message = flight.file() + " starts " + when + earlier.file() + " ends; the rules ask for a gap of "
                    + exact(limit) + " days" + crowd;
            failures.add(new Failure(flight.file(), flight.firstLine(), "C2", gapDays, limit, "days", message));
        }
    }

    private void checkLimits() {
        int maxLaunches = rules.maxLaunches().orElse(Integer.MAX_VALUE);
        if (launches > maxLaunches) {
            String message = "there are " + launches + " launches; the rules allow at most " + maxLaunches;
            failWhole("C3", launches, maxLaunches, "", message);
        }
        double budget = rules.budgetMeur().orElse(Double.POSITIVE_INFINITY);
        if (costMeur() > budget) {
            String message =
                    "the missions cost " + beside(costMeur(), budget) + " MEUR; the budget is " + exact(budget);
            failWhole("C4", costMeur(), budget, "MEUR", message + " MEUR");
        }
    }

    private void failWhole(String check, double measured, double limit, String unit, String message) {
        failures.add(new Failure("", 0, check, measured, limit, unit, message));
    }
}
