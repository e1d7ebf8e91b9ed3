package kessler.scenario;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import kessler.orbits.Debris;
import kessler.orbits.Kit;
import kessler.orbits.ObjectType;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Status;
import kessler.orbits.UnknownPayloads;
import kessler.orbits.text.Numbers;

/** Which objects a campaign may remove: under the earth model, only what is dead, would stay up, and can be brought down. Thread-safe. */
public final class Targets {
    /** Why an object is no target. */
    public enum Bar {
        FORBIDDEN,
        WORKING,
        NOT_KNOWN_DEAD,
        NO_MASS,
        FALLS_BY_ITSELF,
        KIT_TOO_SMALL
    }

    /** The reason is a clause on "it", with the cure. */
    public record Refusal(Bar bar, String reason) {}

    private final Scenario scenario;
    private final Rules rules;

    /** The user vouches for these. */
    private final Set<Integer> namedIds = new HashSet<>();

    private final Map<Integer, Optional<Refusal>> refusals = new ConcurrentHashMap<>();

    Targets(Scenario scenario, Rules given) {
        this.scenario = scenario;
        rules = scenario.rules();
        namedIds.addAll(given.mustRemove());
        given.get(RuleKey.SEQUENCES).forEach(namedIds::addAll);
        given.fixedMissions()
                .forEach(mission -> namedIds.addAll(mission.itinerary().debrisIds()));
    }

    public boolean contains(int debrisId) {
        return refusal(debrisId).isEmpty();
    }

    public Optional<Refusal> refusal(int debrisId) {
        return isForbidden(debrisId)
                ? refuse(Bar.FORBIDDEN, "the rules forbid its removal")
                : rules.isEarth()
                        ? refusals.computeIfAbsent(
                                debrisId, id -> refusalOf(scenario.catalogue().get(id)))
                        : Optional.empty();
    }

    /** The same in a sentence that names the object. */
    public Optional<String> whyNot(int debrisId) {
        return refusal(debrisId).map(refusal -> "debris " + debrisId + " is no target: " + refusal.reason());
    }

    /** After this the object would come down in time by itself, and so is no longer worth a visit. */
    public double lastArrivalMjd2000(int debrisId) {
        return rules.checksDescent() && !namedIds.contains(debrisId)
                ? scenario.orbit(debrisId).reentryMjd2000()
                        - scenario.disposals().lifetimeDays()
                : Double.POSITIVE_INFINITY;
    }

    private boolean isForbidden(int debrisId) {
        return rules.mustNotRemove().contains(debrisId)
                || rules.get(RuleKey.ALREADY_REMOVED).contains(debrisId);
    }

    private Optional<Refusal> refusalOf(Debris debris) {
        int id = debris.id();
        Status status = debris.properties().status();
        if (status == Status.WORKING && !(namedIds.contains(id) && rules.get(RuleKey.ALLOW_WORKING))) {
            return refuse(
                    Bar.WORKING,
                    "it is listed as working. To remove it all the same, name it in must_remove and set allow_working");
        } else if (status == Status.UNKNOWN && !isTakenAsDead(debris)) {
            return refuse(
                    Bar.NOT_KNOWN_DEAD,
                    "it is not known to be dead. Give its status in an objects table, name it in must_remove, or set unknown_payloads: dead");
        } else if (scenario.massKg(id).isEmpty() && (rules.checksDescent() || rules.tows())) {
            return refuse(
                    Bar.NO_MASS,
                    "its mass is not known, nor that of any namesake. Give its mass_kg in an objects table");
        } else if (lastArrivalMjd2000(id) <= rules.windowStartMjd2000()) {
            return refuse(Bar.FALLS_BY_ITSELF, "it comes down by itself within max_lifetime_years");
        }
        // Sizing a kit takes longer than all the rest, and only a product or a feeble motor can fall short.
        Kit kit = rules.find(RuleKey.KIT_MASS_KG).isPresent() || namedIds.contains(id)
                ? scenario.disposals().kit(id, rules.windowStartMjd2000())
                : Kit.NONE;
        if (scenario.disposals().canBeBuilt(kit)) {
            return Optional.empty();
        }
        return refuse(
                Bar.KIT_TOO_SMALL,
                Double.isFinite(kit.massKg())
                        ? "a kit of " + Numbers.exact(rules.kitMassKg()) + " kg cannot bring it down, and one of "
                                + (long) Math.ceil(kit.massKg())
                                + " kg would. Raise kit_mass_kg, or leave it out to size each kit for its object"
                        : "no kit can bring it down. Raise kit_isp_s, or lower kit_tank_share");
    }

    private boolean isTakenAsDead(Debris debris) {
        return debris.type() == ObjectType.STAGE
                || debris.type() == ObjectType.FRAGMENT
                || namedIds.contains(debris.id())
                || rules.get(RuleKey.UNKNOWN_PAYLOADS) == UnknownPayloads.DEAD
                || !scenario.hasRealObjects()
                || (debris.type() == ObjectType.UNKNOWN && scenario.isNamelessTable());
    }

    private static Optional<Refusal> refuse(Bar bar, String reason) {
        return Optional.of(new Refusal(bar, reason));
    }
}
