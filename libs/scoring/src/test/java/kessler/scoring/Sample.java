package kessler.scoring;

import static kessler.orbits.Segment.Phase.DISPOSAL;
import static kessler.orbits.Segment.Phase.HANDOVER;
import static kessler.orbits.Segment.Phase.LAUNCH;
import static kessler.orbits.Segment.Phase.TOW;
import static kessler.orbits.Segment.Phase.TRANSFER;
import static org.hipparchus.geometry.euclidean.threed.Vector3D.MINUS_J;
import static org.hipparchus.geometry.euclidean.threed.Vector3D.PLUS_J;
import static org.hipparchus.geometry.euclidean.threed.Vector3D.PLUS_K;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import kessler.orbits.Catalogue;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Descent;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Removal;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Pulse;
import kessler.orbits.Servicer;
import kessler.orbits.files.MissionFile;

/** A timeline with the problem that it is flown in: valid ones of each kind, and ways to tamper with them. */
record Sample(Catalogue catalogue, Rules rules, Mission timeline) {
    static final OptionalInt LAUNCHED = OptionalInt.empty();

    static final Rules KITS = brief(Rules.CHEMICAL).build();
    static final Rules TOWS = brief(Rules.CHEMICAL)
            .set(RuleKey.REMOVAL, Removal.TOW)
            .set(RuleKey.HANDOVER_DAYS, 0.5)
            .build();

    /** Its engine is strong, so that a day changes the orbit. */
    static final Rules ELECTRIC = brief(Rules.ELECTRIC)
            .set(RuleKey.THRUST_N, 2.0)
            .set(RuleKey.DUTY_CYCLE, 0.5)
            .set(RuleKey.THRUST_IN_ECLIPSE, true)
            .set(RuleKey.DISPOSAL_PERIGEE_KM, RuleKey.HIGHEST_ORBIT_KM)
            .build();

    static final Pulse UP = new Pulse(0, 1000, PLUS_J);
    static final Pulse DOWN = new Pulse(0, 1000, MINUS_J);

    /** Segments: 0-2 launch, 3 stay, 4-6 transfer, 7 stay, 8 disposal, 9 end. */
    static final Sample CHEMICAL_KIT = kit(pilot -> pilot.burn(-20).coast(2).burn(20));

    /** Segments: 0-2 launch, 3 stay, 4-6 tow, 7 hand-over, 8-11 transfer, 12 stay, 13-15 tow, 16 hand-over, 17, 18. */
    static final Sample CHEMICAL_TOW =
            tow(pilot -> pilot.circleAt(350), pilot -> pilot.coast(0.5).circleAt(600));

    /** Segments: 0 launch, 1 stay, 2-3 trains, 4 coast, 5 stay, 6 end. */
    static final Sample ELECTRIC_KIT = electricKit(pilot -> pilot.train(2900, 20, UP)
            .train(5800, 10, new Pulse(100, 900, PLUS_K), new Pulse(3000, 900, MINUS_J))
            .coast(0.3));

    /** Segments: 0 stay, 1 tow, 2 hand-over, 3-4 trains, 5 stay, 6 tow, 7 hand-over, 8 end. */
    static final Sample ELECTRIC_TOW =
            electricTow(pilot -> pilot.train(2100, 45, UP).train(2100, 25, UP));

    /** These samples only service their objects. Those of {@link RemovalCases} bring them down. */
    private static Rules.Builder brief(Rules preset) {
        return preset.toBuilder()
                .set(RuleKey.DESCENT, Descent.UNCHECKED)
                .set(RuleKey.KIT_MASS_KG, 150.0)
                .set(RuleKey.UNREMOVED_COST_MEUR, 60.0)
                .set(RuleKey.DISPOSAL_PERIGEE_KM, 300.0)
                .windowStartMjd2000(10_000)
                .windowEndMjd2000(10_400)
                .set(RuleKey.MIN_STAY_DAYS, 1.0);
    }

    static Sample kit(UnaryOperator<Pilot> transfer) {
        Pilot pilot =
                new Pilot(KITS, 500, 98, 1900).begin(LAUNCH, 1).circleAt(680).stay(1);
        return transfer.apply(pilot.begin(TRANSFER, 2))
                .stay(2)
                .begin(DISPOSAL, 2)
                .burn(-125)
                .end(LAUNCHED, 2);
    }

    static Sample tow(UnaryOperator<Pilot> firstTow, UnaryOperator<Pilot> transfer) {
        Pilot pilot =
                new Pilot(TOWS, 500, 71, 2000).begin(LAUNCH, 1).circleAt(600).stay(1);
        firstTow.apply(pilot.begin(TOW, 1)).begin(HANDOVER, 1).coast(0.5);
        transfer.apply(pilot.begin(TRANSFER, 2)).stay(2);
        pilot.begin(TOW, 2).circleAt(350).begin(HANDOVER, 2).coast(0.5);
        return pilot.begin(DISPOSAL, 2).burn(-20).end(LAUNCHED, 0);
    }

    static Sample electricKit(UnaryOperator<Pilot> transfer) {
        Pilot pilot = new Pilot(ELECTRIC, 500, 98, 1400)
                .begin(LAUNCH, 1)
                .train(2900, 30, UP)
                .stay(1);
        return transfer.apply(pilot.begin(TRANSFER, 2)).stay(2).end(LAUNCHED, 2);
    }

    /** A servicer that starts beside its first object, at 470 km, and hands over under 420. */
    static Sample electricTow(UnaryOperator<Pilot> transfer) {
        return electricTow(pilot -> pilot.train(2100, 55, DOWN), transfer);
    }

    static Sample electricTow(UnaryOperator<Pilot> firstTow, UnaryOperator<Pilot> transfer) {
        Rules rules = ELECTRIC.toBuilder()
                .set(RuleKey.REMOVAL, Removal.TOW)
                .set(RuleKey.TOW_PERIGEE_KM, 420.0)
                .set(RuleKey.HANDOVER_DAYS, 0.5)
                .build();
        Pilot pilot = new Pilot(rules, 470, 52, 1100).stay(1);
        firstTow.apply(pilot.begin(TOW, 1)).begin(HANDOVER, 1).coast(0.5);
        transfer.apply(pilot.begin(TRANSFER, 2)).stay(2);
        pilot.begin(TOW, 2).train(2100, 220, DOWN).begin(HANDOVER, 2).coast(0.5);
        return pilot.end(OptionalInt.of(0), 0)
                .with(RuleKey.IN_ORBIT, List.of(new Servicer(1, Pilot.START_MJD2000, 100, 0)));
    }

    <T> Sample with(RuleKey<T> key, T value) {
        return new Sample(catalogue, rules.toBuilder().set(key, value).build(), timeline);
    }

    Sample withProperties(int id, UnaryOperator<DebrisProperties> change) {
        Map<Integer, DebrisProperties> all = new HashMap<>();
        catalogue.debris().forEach(object -> all.put(object.id(), catalogue.properties(object.id())));
        all.put(id, change.apply(all.get(id)));
        return new Sample(Catalogue.of(catalogue.debris(), all), rules, timeline);
    }

    Sample flownBy(OptionalInt servicer, int kits) {
        return new Sample(
                catalogue,
                rules,
                new Mission(Model.EARTH, servicer, kits, timeline.ispS(), timeline.thrustN(), timeline.segments()));
    }

    Sample edited(Consumer<List<Segment>> edit) {
        List<Segment> segments = new ArrayList<>(timeline.segments());
        edit.accept(segments);
        return new Sample(
                catalogue,
                rules,
                new Mission(
                        Model.EARTH,
                        timeline.servicer(),
                        timeline.kits(),
                        timeline.ispS(),
                        timeline.thrustN(),
                        segments));
    }

    /** Changes the text of some segments, each of which has a line. */
    Sample rewritten(int first, int last, UnaryOperator<String> change) {
        List<String> lines = new ArrayList<>(text().lines().toList());
        lines.subList(first + 1, last + 2).replaceAll(change);
        return new Sample(catalogue, rules, MissionFile.parse(String.join("\n", lines), "m"));
    }

    String text() {
        return MissionFile.write(timeline);
    }

    Validator validator() {
        return new Validator(catalogue, rules);
    }

    MissionReport report() {
        return validator().check("m.json", timeline);
    }
}
