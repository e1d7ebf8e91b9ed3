package kessler.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.orbits.Segment.Phase.LAUNCH;
import static kessler.orbits.Segment.Phase.TRANSFER;
import static kessler.scoring.Sample.CHEMICAL_KIT;
import static kessler.scoring.Sample.CHEMICAL_TOW;
import static kessler.scoring.Sample.DOWN;
import static kessler.scoring.Sample.ELECTRIC_KIT;
import static kessler.scoring.Sample.ELECTRIC_TOW;
import static kessler.scoring.Sample.LAUNCHED;
import static kessler.scoring.Sample.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hipparchus.geometry.euclidean.threed.Vector3D.PLUS_J;
import static org.hipparchus.geometry.euclidean.threed.Vector3D.ZERO;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Mission;
import kessler.orbits.Removal;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment.Pulse;
import kessler.orbits.Servicer;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.files.MissionFile;
import kessler.scenario.Costs;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class TimelineChecksTest {
    static final String VALID = "";

    /** The mean Sun is at 56.69° at the samples' start, and their node at 90°. */
    private static final double LTAN_H = 12 + (90 - 56.69) / 15;

    /** The checks that fail are exactly these. */
    record Case(String checks, String name, Supplier<Sample> sample) {
        @Override
        public String toString() {
            return name;
        }
    }

    static final List<Case> CASES = List.of(
            new Case(VALID, "chemical, kits", () -> CHEMICAL_KIT),
            new Case(VALID, "chemical, tows", () -> CHEMICAL_TOW),
            new Case(VALID, "electric, kits", () -> ELECTRIC_KIT),
            new Case(VALID, "electric, tows", () -> ELECTRIC_TOW),
            new Case(
                    VALID,
                    "a fixed plane",
                    () -> CHEMICAL_KIT
                            .with(RuleKey.LAUNCH_INCLINATION_DEG, 98.01)
                            .with(RuleKey.LAUNCH_LTAN, LTAN_H)),
            new Case(VALID, "a launch under the floor", () -> CHEMICAL_KIT.with(RuleKey.MIN_ALTITUDE_KM, 550.0)),
            new Case(VALID, "a servicer that leaves its place", TimelineChecksTest::leavingItsPlace),
            new Case(VALID, "a pulse in sunlight", () -> pulseAt(1000)),
            new Case(
                    VALID,
                    "a fixed mission before the window",
                    () -> CHEMICAL_KIT
                            .with(RuleKey.WINDOW_START, 10_100.0)
                            .with(RuleKey.FIXED_MISSIONS, List.of(CHEMICAL_KIT.timeline()))),
            new Case("T3", "an unknown object", () -> CHEMICAL_KIT.rewritten(4, 9, set("object", "99"))),
            new Case("T4", "a transfer called a launch", () -> CHEMICAL_KIT.rewritten(4, 6, phase("launch"))),
            new Case("T4", "a transfer called a disposal", () -> CHEMICAL_KIT.rewritten(4, 6, phase("disposal"))),
            new Case("T4", "a transfer called a stay", () -> CHEMICAL_KIT.rewritten(5, 5, phase("stay"))),
            new Case("T4", "a hand-over with kits", () -> CHEMICAL_KIT.rewritten(4, 5, phase("handover"))),
            new Case("T4", "a launch called a transfer", () -> CHEMICAL_KIT.rewritten(0, 2, phase("transfer"))),
            new Case("T4", "a stay called a transfer", () -> CHEMICAL_KIT.rewritten(3, 3, phase("transfer"))),
            new Case("T4", "a transfer to another object", () -> CHEMICAL_KIT.rewritten(5, 5, set("object", "1"))),
            new Case("T4", "a burn in a hand-over", () -> CHEMICAL_TOW.rewritten(17, 17, phase("handover"))),
            new Case("T4", "an end too soon", () -> CHEMICAL_KIT.edited(all -> all.add(all.get(9)))),
            new Case("T4", "no end", () -> CHEMICAL_KIT.rewritten(9, 9, set("kind", "\"coast\""))),
            new Case("T5", "a coast of 31 days", () -> Sample.kit(pilot -> pilot.coast(31))),
            new Case("T5", "a burn that lasts", () -> CHEMICAL_KIT.rewritten(9, 9, shift("mjd2000", 1))),
            new Case("T6", "an early start", () -> CHEMICAL_KIT.with(RuleKey.WINDOW_START, 10_000.26)),
            new Case("T6", "a late end", () -> CHEMICAL_KIT.with(RuleKey.WINDOW_END, 10_004.0)),
            new Case("T7", "a short stay", () -> CHEMICAL_KIT.with(RuleKey.MIN_STAY_DAYS, 1.001)),
            new Case(
                    "T7",
                    "a stay short of the object's own",
                    () -> CHEMICAL_KIT.withProperties(2, own -> own.with(DebrisProperties.Quantity.STAY_DAYS, 2))),
            new Case(
                    "T7",
                    "a servicer's object",
                    () -> CHEMICAL_KIT.with(RuleKey.IN_ORBIT, List.of(new Servicer(2, 10_000, 1, 1)))),
            new Case("T7 T19", "a second stay", () -> CHEMICAL_KIT.rewritten(4, 9, set("object", "1"))),
            new Case("T8", "a long leg", () -> CHEMICAL_KIT.with(RuleKey.MAX_LEG_DAYS, 2.99)),
            new Case("T8", "a leg that is long with its tow", () -> CHEMICAL_TOW.with(RuleKey.MAX_LEG_DAYS, 2.0)),
            new Case(
                    "T8", "a long launch", () -> launch(pilot -> pilot.coast(3)).with(RuleKey.MAX_LEG_DAYS, 2.0)),
            new Case("T9 T15", "another engine", () -> CHEMICAL_KIT.with(RuleKey.ISP_S, 319.0)),
            new Case("T9", "an electric servicer's impulse", () -> Sample.electricKit(pilot -> pilot.burn(1))),
            new Case(
                    "T9",
                    "a chemical servicer's train",
                    () -> Sample.kit(pilot -> pilot.burn(-20).train(2900, 2, UP))),
            new Case(
                    "T10",
                    "three burns for two",
                    () -> Sample.kit(pilot -> pilot.burn(-20).circleAt(650)).with(RuleKey.MAX_DSM_PER_LEG, 0)),
            new Case(
                    VALID,
                    "four burns after a hand-over",
                    () -> afterHandover(pilot -> pilot.circleAt(600).burn(0).burn(0))
                            .with(RuleKey.MAX_DSM_PER_LEG, 0)),
            new Case(
                    "T10",
                    "five",
                    () -> afterHandover(
                                    pilot -> pilot.circleAt(600).burn(0).burn(0).burn(0))
                            .with(RuleKey.MAX_DSM_PER_LEG, 0)),
            new Case("T11", "pulses that overlap", () -> ELECTRIC_KIT.rewritten(3, 3, set("offsetS", "2500"))),
            new Case("T11", "a pulse past its period", () -> ELECTRIC_KIT.rewritten(2, 2, set("offsetS", "1901"))),
            new Case("T11", "a train past its segment", () -> ELECTRIC_KIT.rewritten(2, 2, set("periodS", "3100"))),
            new Case(
                    "T11",
                    "a long direction",
                    () -> ELECTRIC_KIT.rewritten(2, 2, line -> line.replace("[0.0,1.0,0.0]", "[0,2,0]"))),
            new Case(
                    "T11",
                    "a quick period",
                    () -> Sample.electricKit(pilot -> pilot.train(10, 5, new Pulse(0, 1, PLUS_J)))),
            new Case("T12", "a full day", () -> ELECTRIC_KIT.with(RuleKey.DUTY_CYCLE, 0.34)),
            new Case(VALID, "two halves of the duty", () -> twoPulses(21_600)),
            new Case("T12", "a day that two trains fill", () -> twoPulses(21_601)),
            new Case("T13", "a pulse in shadow", () -> pulseAt(3400)),
            new Case("T14", "too many kits", () -> CHEMICAL_KIT.with(RuleKey.MAX_KITS, 1)),
            new Case("T14", "too few kits", () -> CHEMICAL_KIT.flownBy(LAUNCHED, 1)),
            new Case("T14 T18", "kits on a tug", () -> CHEMICAL_TOW.flownBy(LAUNCHED, 2)),
            new Case("T14", "overfull tanks", () -> CHEMICAL_KIT.with(RuleKey.MAX_PROPELLANT_KG, 399.99)),
            new Case("T14", "a servicer that is too heavy", () -> inOrbit(new Servicer(1, 10_000, 99.99, 0))),
            new Case("T14", "a servicer that is too light", () -> inOrbit(new Servicer(1, 10_000, 100.01, 0))),
            new Case("T15", "mass from nowhere", () -> CHEMICAL_KIT.rewritten(5, 5, shift("massKg", 2e-8))),
            new Case("T15", "pulses for free", () -> ELECTRIC_KIT.rewritten(3, 3, shift("massKg", 2e-8))),
            new Case("T15 T26", "a lighter kit", () -> CHEMICAL_KIT.with(RuleKey.KIT_MASS_KG, 149.0)),
            new Case(
                    "T16",
                    "a lighter tow",
                    () -> CHEMICAL_TOW.withProperties(1, own -> own.with(DebrisProperties.Quantity.MASS_KG, 2000.001))),
            new Case("T15 T16", "a tow of nothing", () -> CHEMICAL_TOW.rewritten(4, 4, set("towedKg", "0"))),
            new Case("T15 T16", "a negative load", () -> CHEMICAL_KIT.rewritten(4, 4, set("towedKg", "-1"))),
            new Case("T17", "cheap proximity work", () -> CHEMICAL_KIT.with(RuleKey.PROXIMITY_DV_MPS, 20.01)),
            new Case("T15 T17", "a negative make-up", () -> CHEMICAL_KIT.rewritten(4, 4, set("makeUpMps", "-1"))),
            new Case(
                    "T18",
                    "no room for the margin",
                    () -> CHEMICAL_KIT.with(RuleKey.DV_MARGIN, 1.0).with(RuleKey.DRY_MASS_KG, 1400.0)),
            new Case(
                    VALID,
                    "no margin asked for",
                    () -> CHEMICAL_KIT.with(RuleKey.DV_MARGIN, 0.0).with(RuleKey.DRY_MASS_KG, 1400.0)),
            new Case("T18", "unused kits burnt", () -> CHEMICAL_KIT.flownBy(LAUNCHED, 4)),
            new Case("T19", "a departure from beside the object", () -> slipped(0, new Vector3D(101, 0, 0), ZERO)),
            new Case(
                    "T19",
                    "a servicer that starts elsewhere",
                    () -> leavingItsPlace().with(RuleKey.IN_ORBIT, List.of(new Servicer(8, 10_000, 100, 1)))),
            new Case(VALID, "a jump of 99 m", () -> slipped(1, new Vector3D(99, 0, 0), ZERO)),
            new Case("T20", "a jump of 101 m", () -> slipped(1, new Vector3D(101, 0, 0), ZERO)),
            new Case("T20", "a jump of 1.01 m/s", () -> slipped(1, ZERO, new Vector3D(1.01, 0, 0))),
            new Case(
                    "T20",
                    "a burn that is not flown",
                    () -> CHEMICAL_KIT.rewritten(
                            4, 4, line -> line.replaceFirst("(deltaVMps\":\\[)([^,]+),([^,]+)", "$1$3,$2"))),
            new Case(
                    "T17 T20",
                    "a pulse that is not flown",
                    () -> ELECTRIC_KIT.rewritten(2, 2, line -> line.replace("[0.0,1.0,0.0]", "[0,-1,0]"))),
            new Case(VALID, "drag on 1% more area", () -> CHEMICAL_KIT.with(RuleKey.DRAG_AREA_M2, 10.1)),
            new Case("T17", "drag on 3% more area", () -> CHEMICAL_KIT.with(RuleKey.DRAG_AREA_M2, 10.3)),
            new Case("T17", "drag on a train", () -> ELECTRIC_KIT.with(RuleKey.DRAG_AREA_M2, 26.0)),
            new Case(
                    "T17 T19",
                    "drag on the towed object",
                    () -> CHEMICAL_TOW.withProperties(1, own -> own.with(DebrisProperties.Quantity.AREA_M2, 40))),
            new Case(VALID, "a stay before the re-entry", () -> stayAt250Km(1)),
            new Case("T7", "a stay past the re-entry", () -> stayAt250Km(100)),
            new Case("T21", "small jumps in velocity", () -> slipped(3, ZERO, new Vector3D(0.4, 0, 0))),
            new Case("T21", "small jumps in position", () -> slipped(12, new Vector3D(90, 0, 0), ZERO)),
            new Case("T22", "another launch orbit", () -> CHEMICAL_KIT.with(RuleKey.LAUNCH_ALTITUDE_KM, 496.5)),
            new Case("T22", "another inclination", () -> CHEMICAL_KIT.with(RuleKey.LAUNCH_INCLINATION_DEG, 98.03)),
            new Case("T22", "another local time", () -> CHEMICAL_KIT.with(RuleKey.LAUNCH_LTAN, LTAN_H + 0.02)),
            new Case(
                    "T22",
                    "no launch",
                    () -> CHEMICAL_KIT.edited(all -> all.subList(0, 3).clear())),
            new Case(
                    "T22",
                    "an elliptic launch",
                    () -> CHEMICAL_KIT.edited(all -> all.remove(0)).with(RuleKey.LAUNCH_ALTITUDE_KM, 591.0)),
            new Case("T22", "a servicer before its date", () -> inOrbit(new Servicer(1, 10_001, 100, 0))),
            new Case("T7 T22", "an unknown servicer", () -> ELECTRIC_TOW.flownBy(OptionalInt.of(1), 0)),
            new Case("T23", "a low coast", () -> CHEMICAL_KIT.with(RuleKey.MIN_ALTITUDE_KM, 650.0)),
            new Case(
                    "T23",
                    "a low train",
                    () -> Sample.electricKit(
                            pilot -> pilot.train(2900, 60, DOWN).train(2900, 60, UP))),
            new Case(
                    "T23",
                    "a launch that dives",
                    () -> launch(pilot -> pilot.burn(-20).coast(0.1))),
            new Case(
                    "T23",
                    "a drift after a hand-over",
                    () -> afterHandover(pilot -> pilot.coast(1.01).circleAt(600))),
            new Case(
                    "T23",
                    "a dive after a hand-over",
                    () -> afterHandover(pilot -> pilot.circleAt(330).circleAt(600))),
            new Case(
                    "T23",
                    "a drift in a tow",
                    () -> Sample.tow(pilot -> pilot.circleAt(350).coast(1), pilot -> pilot.circleAt(600))),
            new Case(
                    VALID,
                    "a short wait in a tow's train",
                    () -> towedBy(pilot -> pilot.trainAndWait(0.9, 2100, 55, DOWN))),
            new Case(
                    "T23", "a drift in a tow's train", () -> towedBy(pilot -> pilot.trainAndWait(1.3, 2100, 55, DOWN))),
            new Case(
                    "T23",
                    "a drift between a tow's pulses",
                    () -> towedBy(pilot -> pilot.train(2100, 55, DOWN).train(60_000, 2, DOWN))),
            new Case(
                    "T23",
                    "a drift in a climb's train",
                    () -> Sample.electricTow(
                            pilot -> pilot.trainAndWait(1.1, 2100, 1, UP).train(2100, 70, UP))),
            new Case(
                    "T23",
                    "a drift as a tow's empty pulses",
                    () -> towedBy(pilot -> pilot.train(2100, 55, DOWN).train(5000, 60, new Pulse(0, 0, PLUS_J)))),
            new Case(
                    "T23",
                    "a drift as a tow's pulses that undo each other",
                    () -> towedBy(pilot -> pilot.train(2100, 55, DOWN)
                            .train(5550, 60, new Pulse(0, 100, PLUS_J), new Pulse(100, 100, Vector3D.MINUS_J)))),
            new Case(
                    "T23",
                    "a drift as a feeble climb",
                    () -> Sample.electricTow(pilot ->
                            pilot.train(2100, 150, new Pulse(0, 2, PLUS_J)).train(2100, 70, UP))),
            new Case(
                    "T23",
                    "a dive between two pulses of one period",
                    () -> Sample.electricKit(pilot -> pilot.train(
                                    400_000,
                                    1,
                                    new Pulse(0, 43_000, Vector3D.MINUS_J),
                                    new Pulse(300_000, 43_000, PLUS_J)))
                            .with(RuleKey.MIN_ALTITUDE_KM, 480.0)),
            new Case(
                    "T23",
                    "a train that does not climb",
                    () -> Sample.electricTow(pilot -> pilot.train(2100, 45, new Pulse(0, 10, Vector3D.MINUS_J))
                            .train(2100, 70, UP))),
            new Case(
                    "T20 T23",
                    "a coast through the Earth",
                    () -> CHEMICAL_KIT.rewritten(
                            5, 5, line -> line.replaceFirst("velocityMps\":\\[[^]]+", "velocityMps\":[1,1,1"))),
            new Case("T24", "a high tow", () -> CHEMICAL_TOW.with(RuleKey.TOW_ALTITUDE_KM, 343.0)),
            new Case("T24", "a high perigee", () -> ELECTRIC_TOW.with(RuleKey.TOW_PERIGEE_KM, 400.0)),
            new Case("T24", "no tow", () -> Sample.tow(pilot -> pilot, pilot -> pilot.coast(0.1))),
            new Case("T24", "a short hand-over", () -> CHEMICAL_TOW.with(RuleKey.HANDOVER_DAYS, 0.6)),
            new Case("T24", "a long hand-over", () -> CHEMICAL_TOW.with(RuleKey.HANDOVER_DAYS, 0.4)),
            new Case("T14 T15 T24", "kits for a tow", () -> CHEMICAL_KIT.with(RuleKey.REMOVAL, Removal.TOW)),
            new Case("T25", "a high disposal", () -> CHEMICAL_KIT.with(RuleKey.DISPOSAL_PERIGEE_KM, 150.0)),
            new Case(
                    "T25",
                    "no disposal",
                    () -> CHEMICAL_KIT.edited(all -> all.remove(9)).rewritten(8, 8, set("kind", "\"end\""))));

    @ParameterizedTest
    @FieldSource({"CASES", "kessler.scoring.RemovalCases#CASES"})
    void failsExactlyTheChecksThatItBreaks(Case tampered) {
        List<Failure> failures = tampered.sample().get().report().failures();

        assertThat(failures.stream().map(Failure::check).distinct())
                .as(failures.stream().map(Failure::describe).toList().toString())
                .containsExactlyInAnyOrder(
                        tampered.checks().isEmpty()
                                ? new String[0]
                                : tampered.checks().split(" "));
    }

    @Test
    void everyCheckPastTheFormatHasACase() {
        assertThat(Stream.concat(CASES.stream(), RemovalCases.CASES.stream())
                        .flatMap(each -> Pattern.compile(" ").splitAsStream(each.checks())))
                .containsAll(IntStream.rangeClosed(3, TimelineCheck.AIR)
                        .mapToObj(TimelineCheck::name)
                        .toList());
    }

    @Test
    void aFileOfTheWrongSizeFormOrKindGetsOneMessage() {
        String columns = MissionFile.write(new GameMissions().stay(1, 23_500));
        String text = CHEMICAL_KIT.text();

        assertThat(only(CHEMICAL_KIT.validator(), text + " ".repeat(MissionFile.MAX_TIMELINE_BYTES)))
                .endsWith("(check T1)");
        assertThat(only(CHEMICAL_KIT.validator(), text.substring(0, 700))).contains("not whole JSON", "(check T2)");
        assertThat(only(CHEMICAL_KIT.validator(), columns)).contains("GTOC9 rules", "(check T2)");
        assertThat(only(new Validator(CHEMICAL_KIT.catalogue(), Rules.KESSLER), text))
                .contains("earth model", "(check 2)");
    }

    @Test
    void aRoundedFileOrOneForAnotherCatalogueGetsOneMessage() {
        for (Sample sample : List.of(CHEMICAL_KIT, ELECTRIC_KIT)) {
            assertThat(only(sample.validator(), DiagnosisTest.rounded(sample.text(), 10)))
                    .contains("rounded to 10");
            assertThat(only(new Validator(CatalogueGenerator.generate(3, 9), sample.rules()), sample.text()))
                    .contains("another catalogue");
            assertThat(only(sample.validator(), sample.text().replace("\"object\":", "\"object\":7")))
                    .contains("another catalogue");
        }
    }

    @Test
    void aFailureNamesTheLineOfItsSegmentInAnyLayout() {
        Sample shortStay = CHEMICAL_KIT.withProperties(2, own -> own.with(DebrisProperties.Quantity.STAY_DAYS, 2));
        String rest = ": the stay at object 2 lasts 1 days; the rules ask for at least 2 days (check T7)";

        assertThat(only(shortStay.validator(), shortStay.text())).isEqualTo("m.json line 9" + rest);
        assertThat(only(shortStay.validator(), "\uFEFF" + shortStay.text().replace("\n", "\r\n\r\n")))
                .isEqualTo("m.json line 17" + rest);
    }

    @Test
    void theSummaryAgreesWithTheTimelinesOwnBudget() {
        for (Sample sample : List.of(
                CHEMICAL_KIT, CHEMICAL_TOW, ELECTRIC_KIT, ELECTRIC_TOW, RemovalCases.KITS, RemovalCases.ELECTRIC)) {
            MissionSummary summary = sample.report().summary();
            Mission mission = sample.timeline();

            assertThat(summary.debrisIds()).containsExactly(1, 2);
            assertThat(summary.deltaVMps()).isCloseTo(mission.deltaVMps(), within(1e-6));
            assertThat(summary.legDeltaVsMps().get(0))
                    .isCloseTo(mission.legDeltaVsMps().get(0), within(1e-6));
            assertThat(summary.costMeur())
                    .isCloseTo(Costs.of(sample.rules(), mission).totalMeur(), within(1e-9));
            assertThat(summary.servicer()).isEqualTo(mission.isLaunched() ? null : Integer.valueOf(0));
        }
    }

    @Test
    void theVerdictSaysServicedUnlessTheDescentIsChecked() {
        assertThat(CHEMICAL_KIT
                        .validator()
                        .campaign(List.of(CHEMICAL_KIT.report()))
                        .verdict())
                .endsWith(" outcome=serviced");
        assertThat(RemovalCases.KITS
                        .validator()
                        .campaign(List.of(RemovalCases.KITS.report()))
                        .outcome())
                .isEqualTo("removed");
    }

    @Test
    void oneFaultInEverySegmentFillsTenLines() {
        List<Failure> failures =
                slipped(30, new Vector3D(200, 0, 0), ZERO).report().failures();

        assertThat(failures).hasSize(10);
        assertThat(failures.get(9).message()).endsWith("This check fails 20 more times after this");
    }

    @Test
    void theWorkIsKnownBeforehandAndCanBeCancelled() {
        byte[] content = Sample.kit(pilot -> pilot.coast(10)).text().getBytes(UTF_8);
        AtomicInteger looks = new AtomicInteger();

        assertThat(CHEMICAL_KIT.validator().flightDays(content)).isCloseTo(10.25, within(1e-9));
        assertThatThrownBy(() -> CHEMICAL_KIT.validator().check("m.json", content, () -> looks.incrementAndGet() > 3))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void anAbsurdValueAnywhereGivesAReportWithFiniteNumbers() {
        List<String> values = List.of("-2", "0", "1e308", "-1e308", "2000000000", "1e-300", "12000.5");
        Random random = new Random(5);
        for (Sample sample : List.of(CHEMICAL_TOW, ELECTRIC_KIT, RemovalCases.DECAYS, RemovalCases.ELECTRIC)) {
            String text = sample.text();
            Validator validator = sample.validator();
            List<MatchResult> numbers = Pattern.compile("(?<=[:,\\[])-?\\d[-.\\dE]*")
                    .matcher(text)
                    .results()
                    .toList();
            for (int round = 0; round < 50; round++) {
                MatchResult number = numbers.get(random.nextInt(numbers.size()));
                String absurd = text.substring(0, number.start())
                        + values.get(random.nextInt(values.size()))
                        + text.substring(number.end());
                CampaignReport report = validator.campaign(List.of(validator.check("m.json", absurd.getBytes(UTF_8))));

                assertThat(report.costMeur() + report.deltaVMps()).as(absurd).isFinite();
            }
        }
    }

    private static String only(Validator validator, String text) {
        List<Failure> failures = validator.check("m.json", text.getBytes(UTF_8)).failures();
        assertThat(failures).hasSize(1);
        return failures.get(0).describe();
    }

    private static UnaryOperator<String> set(String member, String json) {
        return line -> line.replaceFirst("(\"" + member + "\":)[^,]+", "$1" + json);
    }

    private static UnaryOperator<String> phase(String name) {
        return set("phase", "\"" + name + "\"");
    }

    private static UnaryOperator<String> shift(String member, double change) {
        return line -> Pattern.compile("(?<=\"" + member + "\":)[^,]+")
                .matcher(line)
                .replaceFirst(old -> Double.toString(Double.parseDouble(old.group()) + change));
    }

    private static Sample inOrbit(Servicer servicer) {
        return ELECTRIC_TOW.with(RuleKey.IN_ORBIT, List.of(servicer));
    }

    private static Sample towedBy(UnaryOperator<Pilot> tow) {
        return Sample.electricTow(tow, pilot -> pilot.train(2100, 45, UP).train(2100, 25, UP));
    }

    private static Sample afterHandover(UnaryOperator<Pilot> transfer) {
        return Sample.tow(pilot -> pilot.circleAt(350), transfer);
    }

    private static Sample launch(UnaryOperator<Pilot> climb) {
        Rules rules = Sample.KITS.toBuilder()
                .set(RuleKey.DISPOSAL_PERIGEE_KM, RuleKey.HIGHEST_ORBIT_KM)
                .build();
        return climb.apply(new Pilot(rules, 500, 98, 1900).begin(LAUNCH, 1))
                .stay(1)
                .end(LAUNCHED, 1);
    }

    private static Sample stayAt250Km(double days) {
        Rules rules = Sample.KITS.toBuilder()
                .set(RuleKey.LAUNCH_ALTITUDE_KM, 250.0)
                .set(RuleKey.MIN_STAY_DAYS, days)
                .build();
        return new Pilot(rules, 250, 98, 1900).stay(1).end(LAUNCHED, 1);
    }

    private static Sample leavingItsPlace() {
        Pilot pilot = new Pilot(Sample.ELECTRIC, 600, 98, 1250)
                .place(7)
                .begin(TRANSFER, 1)
                .train(2900, 1, UP)
                .place(8);
        return pilot.train(2900, 3, UP)
                .stay(1)
                .end(OptionalInt.of(0), 1)
                .with(RuleKey.IN_ORBIT, List.of(new Servicer(7, 10_000, 100, 1)));
    }

    /** A transfer with this jump after each of so many short coasts; with none, the jump is at the departure. */
    private static Sample slipped(int coasts, Vector3D positionM, Vector3D velocityMps) {
        return Sample.kit(pilot -> {
            for (int coast = 0; coast < coasts; coast++) {
                pilot.coast(0.01).slip(positionM, velocityMps);
            }
            return (coasts == 0 ? pilot.slip(positionM, velocityMps) : pilot).coast(0.01);
        });
    }

    /** Two trains of one pulse each, whose span is just within 24 hours. */
    private static Sample twoPulses(double eachS) {
        Pulse pulse = new Pulse(0, eachS, PLUS_J);
        return Sample.electricKit(pilot -> pilot.train(64_000, 1, pulse).train(30_000, 1, pulse));
    }

    /** The launch starts 33° before its node, which is near the Sun's meridian: midnight comes about 3,400 s later. */
    private static Sample pulseAt(double offsetS) {
        Rules rules = Sample.ELECTRIC.toBuilder()
                .set(RuleKey.THRUST_IN_ECLIPSE, false)
                .build();
        Pilot pilot = new Pilot(rules, 500, 98, 1400).begin(LAUNCH, 1);
        return pilot.train(5000, 1, new Pulse(offsetS, 100, PLUS_J)).stay(1).end(LAUNCHED, 1);
    }
}
