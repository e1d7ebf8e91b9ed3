package kessler.messages.view;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kessler.motion.Orbit;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.scenario.Scenario;
import kessler.scenario.Targets;

/** The objects that a campaign leaves, each with the reason where the rules give one. The rest lost on cost. */
final class LeftObjects {
    static final String NO_LAUNCH = "the rules allow no more launches";

    private LeftObjects() {}

    static List<CampaignView.LeftDebris> of(Scenario scenario, List<Mission> missions) {
        Rules rules = scenario.rules();
        Set<Integer> goneIds = new HashSet<>(rules.get(RuleKey.ALREADY_REMOVED));
        missions.forEach(mission -> goneIds.addAll(mission.itinerary().debrisIds()));
        boolean allLaunched = missions.stream().filter(Mission::isLaunched).count()
                >= rules.maxLaunches().orElse(scenario.worths().usualLaunches().orElse(Integer.MAX_VALUE));
        String noLaunch = NO_LAUNCH
                + (rules.get(RuleKey.IN_ORBIT).isEmpty()
                        ? ""
                        : ", and the servicers in orbit have other work or cannot reach it");
        return scenario.catalogue().debris().stream()
                .filter(debris -> !goneIds.contains(debris.id()))
                .map(debris -> new CampaignView.LeftDebris(
                        debris.id(),
                        debris.name(),
                        scenario.valueMeur(debris.id()),
                        VisitView.massKg(debris.id(), scenario),
                        VisitView.isMassAssumed(debris.id(), scenario),
                        scenario.targets()
                                .refusal(debris.id())
                                .map(Targets.Refusal::reason)
                                .or(() -> ownReason(debris.id(), scenario))
                                .orElse(allLaunched ? noLaunch : null)))
                .toList();
    }

    private static Optional<String> ownReason(int id, Scenario scenario) {
        Rules rules = scenario.rules();
        Orbit orbit = scenario.orbit(id);
        if (orbit.reentryMjd2000() <= rules.windowEndMjd2000()) {
            return Optional.of("it is predicted to re-enter by itself on " + Epochs.toDate(orbit.reentryMjd2000()));
        }
        Elements mean = orbit.meanAt(rules.windowStartMjd2000());
        if (mean.semiMajorAxisM() * (1 - mean.eccentricity()) < rules.minPericentreM()) {
            return Optional.of("its perigee is below the lowest that the rules allow");
        }
        return scenario.worths().worthMeur(id, rules.windowStartMjd2000()) == 0
                ? Optional.of("it has no value")
                : Optional.empty();
    }
}
