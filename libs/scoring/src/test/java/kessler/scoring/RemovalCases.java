package kessler.scoring;

import static kessler.orbits.Segment.Phase.DISPOSAL;
import static kessler.orbits.Segment.Phase.HANDOVER;
import static kessler.orbits.Segment.Phase.LAUNCH;
import static kessler.orbits.Segment.Phase.TOW;
import static kessler.orbits.Segment.Phase.TRANSFER;
import static kessler.scoring.Sample.LAUNCHED;
import static kessler.scoring.TimelineChecksTest.VALID;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.UnaryOperator;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.Descent;
import kessler.orbits.Kit;
import kessler.orbits.LaunchPeriod;
import kessler.orbits.Removal;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;
import kessler.orbits.Status;
import kessler.orbits.UnknownPayloads;
import kessler.scoring.TimelineChecksTest.Case;

/** Timelines whose descents are checked, and ways to break them. Each object weighs 2,000 kg, and is 680 km up. */
final class RemovalCases {
    private static final Rules RULES = checked(Sample.KITS).build();

    /** A perigee of 50 km takes 178 m/s, and 181 m/s take a kit of 207.1 kg. */
    private static final Kit ENOUGH = new Kit(208, 181);

    static final Sample KITS = kits(ENOUGH, pilot -> pilot.burn(-185));

    /** Perigees of about 280 km. */
    static final Sample DECAYS =
            kits(new Kit(145, 110), pilot -> pilot.burn(-110)).with(RuleKey.MAX_CASUALTY_RISK, 1.0);

    static final Sample ELECTRIC = electric(new Kit(140, 185));

    static final List<Case> CASES = List.of(
            new Case(VALID, "controlled re-entries", () -> KITS),
            new Case(VALID, "decays", () -> DECAYS),
            new Case(VALID, "an electric servicer with its own kit", () -> ELECTRIC),
            new Case(VALID, "a tow and then a kit", () -> towed(new Kit(130, 92))),
            new Case(
                    VALID,
                    "a tow that dives",
                    () -> dived(0, pilot -> pilot.burn(65).coast(0.1).burn(-70))),
            new Case(VALID, "one product", () -> KITS.with(RuleKey.KIT_MASS_KG, 208.0)),
            new Case("T26", "a kit too small for its burn", () -> kits(new Kit(206.5, 181), pilot -> pilot.burn(-185))),
            new Case("T26", "a weaker motor", () -> KITS.with(RuleKey.KIT_ISP_S, 287.0)),
            new Case("T26", "a heavier tank", () -> KITS.with(RuleKey.KIT_TANK_SHARE, 0.13)),
            new Case("T26", "a heavier casing", () -> KITS.with(RuleKey.KIT_FIXED_MASS_KG, 42.0)),
            new Case("T26", "a kit with no room for the margin", () -> KITS.with(RuleKey.DV_MARGIN, 0.11)),
            new Case("T15 T26", "another product", () -> KITS.with(RuleKey.KIT_MASS_KG, 209.0)),
            new Case("T26 T27", "no kit", () -> kits(Kit.NONE, pilot -> pilot.burn(-185))),
            new Case("T26", "an own kit too small", () -> electric(new Kit(100, 185))),
            new Case(
                    "T26",
                    "a chemical servicer's own kit",
                    () -> launched(RULES, ENOUGH).end(LAUNCHED, 2, new Kit(170, 185))),
            new Case("T27", "a burn that falls short", () -> kits(new Kit(208, 175), pilot -> pilot.burn(-185))),
            new Case(
                    "T27",
                    "a decay of a risky object",
                    () -> DECAYS.withProperties(1, own -> own.with(Quantity.CASUALTY_RISK, 0.6))
                            .with(RuleKey.MAX_CASUALTY_RISK, 0.5)),
            new Case(
                    "T27",
                    "a slow decay",
                    () -> kits(new Kit(145, 30), pilot -> pilot.burn(-110)).with(RuleKey.MAX_CASUALTY_RISK, 1.0)),
            new Case("T27", "a tow with no kit", () -> towed(Kit.NONE)),
            new Case("T27", "a tow with a weak kit", () -> towed(new Kit(130, 85))),
            new Case("T25 T27", "a shorter lifetime", () -> DECAYS.with(RuleKey.MAX_LIFETIME_YEARS, 0.1)),
            new Case("T25 T27", "a lower re-entry", () -> KITS.with(RuleKey.REENTRY_PERIGEE_KM, 0.0)),
            new Case("T25", "a risky servicer that decays", () -> kits(ENOUGH, pilot -> pilot.burn(-110))),
            new Case(
                    "T25",
                    "a servicer that stays up",
                    () -> kits(ENOUGH, pilot -> pilot.burn(-10)).with(RuleKey.MAX_CASUALTY_RISK, 1.0)),
            new Case("T25", "an electric servicer with no kit", () -> electric(Kit.NONE)),
            new Case(
                    "T25",
                    "a servicer over disposal_perigee_km",
                    () -> DECAYS.with(RuleKey.DISPOSAL_PERIGEE_KM, 200.0)),
            new Case(
                    "T15",
                    "captures by the ion engine",
                    () -> ELECTRIC.with(
                            RuleKey.PROXIMITY_ISP_S, ELECTRIC.rules().ispS())),
            new Case(
                    "T14",
                    "a tow's kit that is not on board",
                    () -> towed(new Kit(130, 92)).flownBy(LAUNCHED, 0)),
            new Case(
                    "T18",
                    "an own kit burnt as propellant",
                    () -> ELECTRIC.with(RuleKey.DRY_MASS_KG, ELECTRIC.rules().dryMassKg() + 90)
                            .with(RuleKey.IN_ORBIT, List.of(new Servicer(1, 10_000, 10, 3)))),
            new Case("T28", "a working object", RemovalCases::working),
            new Case(
                    "T28",
                    "a working object that is only named",
                    () -> working().with(RuleKey.MUST_REMOVE, Set.of(1))),
            new Case(
                    "T28",
                    "a working object that is only allowed",
                    () -> working().with(RuleKey.ALLOW_WORKING, true)),
            new Case(
                    VALID,
                    "one that is both",
                    () -> working().with(RuleKey.MUST_REMOVE, Set.of(1)).with(RuleKey.ALLOW_WORKING, true)),
            new Case("T28", "an object with no mass", () -> KITS.withProperties(1, own -> DebrisProperties.NONE)),
            new Case("T28", "payloads of no known status", () -> named("SPOT 3")),
            new Case(
                    VALID,
                    "payloads taken as dead",
                    () -> named("SPOT 3").with(RuleKey.UNKNOWN_PAYLOADS, UnknownPayloads.DEAD)),
            new Case(VALID, "stages", () -> named("SL-16 R/B")),
            new Case("T28", "objects that fall by themselves", () -> KITS.with(RuleKey.MAX_LIFETIME_YEARS, 50.0)),
            new Case(
                    VALID,
                    "limits that are just met",
                    () -> KITS.with(RuleKey.MAX_LAUNCH_MASS_KG, 2000.0)
                            .with(RuleKey.SERVICER_LIFE_DAYS, 4.1)
                            .with(RuleKey.LAUNCH_DATES, List.of(new LaunchPeriod(10_000, 10_000)))),
            new Case("T29", "a small launcher", () -> KITS.with(RuleKey.MAX_LAUNCH_MASS_KG, 1999.99)),
            new Case("T30", "a short life", () -> KITS.with(RuleKey.SERVICER_LIFE_DAYS, 4.0)),
            new Case("T30", "a life that began before the start", () -> ELECTRIC.with(RuleKey.SERVICER_LIFE_DAYS, 2.4)),
            new Case(
                    "T31",
                    "a day with no launch",
                    () -> KITS.with(
                            RuleKey.LAUNCH_DATES,
                            List.of(new LaunchPeriod(9990, 9999), new LaunchPeriod(10_001, 10_002)))),
            new Case(
                    "T24",
                    "a hasty release",
                    () -> dived(-0.001, pilot -> pilot.burn(65).coast(0.1).burn(-70))),
            new Case(
                    "T32",
                    "a servicer that flies through its perigee",
                    () -> dived(0, pilot -> pilot.burn(38).coast(0.1).burn(-70))));

    private RemovalCases() {}

    private static Rules.Builder checked(Rules rules) {
        return rules.toBuilder()
                .set(RuleKey.DESCENT, Descent.CHECKED)
                .clear(RuleKey.KIT_MASS_KG)
                .clear(RuleKey.DISPOSAL_PERIGEE_KM);
    }

    private static Pilot launched(Rules rules, Kit first) {
        Pilot pilot =
                new Pilot(rules, 500, 98, 2000).begin(LAUNCH, 1).circleAt(680).stay(1, first);
        return pilot.begin(TRANSFER, 2)
                .coast(2)
                .stay(2, first.massKg() == 145 ? first : ENOUGH)
                .begin(DISPOSAL, 2);
    }

    private static Sample kits(Kit first, UnaryOperator<Pilot> disposal) {
        return disposal.apply(launched(RULES, first)).end(LAUNCHED, 2);
    }

    /** A servicer in orbit, with 100 kg of propellant and a third kit that it does not use. */
    private static Sample electric(Kit own) {
        Rules rules = checked(Sample.ELECTRIC).build();
        double massKg =
                rules.dryMassKg() + 100 + 2 * ENOUGH.massKg() + rules.get(RuleKey.KIT_FIXED_MASS_KG) + own.massKg();
        Pilot pilot = new Pilot(rules, 680, 98, massKg).stay(1, ENOUGH);
        return pilot.begin(TRANSFER, 2)
                .coast(0.3)
                .stay(2, ENOUGH)
                .end(OptionalInt.of(0), 3, own)
                .with(RuleKey.IN_ORBIT, List.of(new Servicer(1, 10_000, 100, 3)));
    }

    private static Sample towed(Kit kit) {
        Pilot pilot = new Pilot(checked(Sample.TOWS).build(), 500, 71, 2000)
                .begin(LAUNCH, 1)
                .circleAt(680)
                .stay(1, kit);
        pilot.begin(TOW, 1).circleAt(350).begin(HANDOVER, 1).coast(0.5);
        return pilot.begin(DISPOSAL, 1).burn(-95).end(LAUNCHED, kit.equals(Kit.NONE) ? 0 : 1);
    }

    /** The perigee goes under the ground, and the servicer lets go so many days late, or early. */
    private static Sample dived(double lateDays, UnaryOperator<Pilot> disposal) {
        Rules rules = checked(RULES)
                .set(RuleKey.REMOVAL, Removal.TOW)
                .set(RuleKey.TOW_PERIGEE_KM, 0.0)
                .set(RuleKey.MAX_CASUALTY_RISK, 2e-4)
                .build();
        Pilot pilot =
                new Pilot(rules, 500, 71, 2000).begin(LAUNCH, 1).circleAt(680).stay(1, Kit.NONE);
        pilot.begin(TOW, 1).burn(-197).begin(HANDOVER, 1).coast(ScheduleChecks.RELEASE_DAYS + lateDays);
        return disposal.apply(pilot.begin(DISPOSAL, 1)).end(LAUNCHED, 0);
    }

    private static Sample working() {
        Pilot pilot = new Pilot(RULES, 500, 98, 2000)
                .meeting(Status.WORKING)
                .begin(LAUNCH, 1)
                .circleAt(680);
        return pilot.stay(1, ENOUGH).begin(DISPOSAL, 1).burn(-185).end(LAUNCHED, 1);
    }

    private static Sample named(String name) {
        List<Debris> objects = KITS.catalogue().debris().stream()
                .map(object -> new Debris(object.id(), name, object.elements(), object.properties()))
                .toList();
        return new Sample(Catalogue.of(objects), KITS.rules(), KITS.timeline());
    }
}
