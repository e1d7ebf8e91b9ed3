package kessler.scoring;

import static kessler.scoring.TimelineCheck.TARGET;

import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Epochs;
import kessler.orbits.ObjectType;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Status;
import kessler.orbits.UnknownPayloads;
import kessler.scenario.Scenario;

/** That a timeline stays only at objects that are dead, have a mass, and would not come down in time by themselves. */
record TargetChecks(Scenario scenario, Findings findings) {
    void run(List<Step> steps) {
        steps.stream()
                .filter(Step::isStay)
                .forEach(stay -> scenario.catalogue().find(stay.objectId()).ifPresent(object -> check(stay, object)));
    }

    private void check(Step stay, Debris object) {
        Rules rules = scenario.rules();
        int id = object.id();
        boolean named = isNamed(id);
        Status status = object.properties().status();
        if (status == Status.WORKING && !(named && rules.get(RuleKey.ALLOW_WORKING))) {
            fail(stay, "is listed as working. To remove it, name it in must_remove and set allow_working");
        }
        if (!rules.checksDescent()) {
            return;
        }
        if (status == Status.UNKNOWN && !named && !isTakenAsDead(object)) {
            fail(
                    stay,
                    "is not known to be dead. Give its status, name it in must_remove, or set unknown_payloads: dead");
        }
        if (scenario.massKg(id).isEmpty()) {
            fail(stay, "has no mass, so its descent cannot be checked. Give it one with --objects");
        }
        double reentryMjd2000 = scenario.orbit(id).reentryMjd2000();
        if (!named && stay.startMjd2000() > reentryMjd2000 - rules.get(RuleKey.MAX_LIFETIME_YEARS) * Epochs.YEAR_DAYS) {
            fail(
                    stay,
                    "re-enters by itself on " + Epochs.toDate(reentryMjd2000)
                            + ", within max_lifetime_years of the arrival");
        }
    }

    private boolean isNamed(int id) {
        Rules rules = scenario.rules();
        return rules.mustRemove().contains(id)
                || rules.get(RuleKey.SEQUENCES).stream().anyMatch(sequence -> sequence.contains(id))
                || Stream.concat(rules.fixedMissions().stream(), scenario.retimedMissions().stream())
                        .anyMatch(mission -> mission.itinerary().debrisIds().contains(id));
    }

    private boolean isTakenAsDead(Debris object) {
        return object.type() == ObjectType.STAGE
                || object.type() == ObjectType.FRAGMENT
                || scenario.rules().get(RuleKey.UNKNOWN_PAYLOADS) == UnknownPayloads.DEAD
                || !scenario.hasRealObjects()
                || (object.type() == ObjectType.UNKNOWN
                        && scenario.catalogue().debris().stream().allMatch(TargetChecks::isNamelessRow));
    }

    /** A table of elements with no names is the user's own choice of objects. Element sets with none are not. */
    private static boolean isNamelessRow(Debris object) {
        return object.name().isEmpty()
                && object.properties()
                        .get(DebrisProperties.Quantity.SGP4_AXIS_M)
                        .isEmpty();
    }

    private void fail(Step stay, String fault) {
        findings.fail(TARGET, stay.line(), "object " + stay.objectId() + " " + fault);
    }
}
