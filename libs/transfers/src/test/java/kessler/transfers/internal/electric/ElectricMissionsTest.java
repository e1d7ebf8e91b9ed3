package kessler.transfers.internal.electric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.Catalogue;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Elements;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.scenario.Scenario;
import kessler.scoring.Validator;
import kessler.transfers.Models;
import kessler.transfers.model.Cluster;
import kessler.transfers.model.TransferModel;
import kessler.transfers.model.UnflyableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ElectricMissionsTest {
    private static final DebrisProperties STAGE = DebrisProperties.of(Map.of("mass_kg", 900.0, "area_m2", 10.0));
    private static final Catalogue PAIR = Catalogue.of(Cluster.of(3, 2).debris(), Map.of(0, STAGE, 1, STAGE));

    /** A strong thruster and short stays, since each day of a mission is flown and checked. */
    private static final String QUICK = "thrust_n: 1.5\nmin_stay_days: 3\n";

    private static final String IN_ORBIT = "in_orbit: [{at: 0, date: 24090, propellant_kg: 400, kits: 2}]\n";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max_leg_days: 30\nlaunch_altitude_km: 400\nlaunch_inclination_deg: INCLINATION\nduty_cycle: 0.4",
                "max_leg_days: 60\nlaunch_ltan: LTAN\nthrust_in_eclipse: true\nduty_cycle: 1\ndv_margin: 25%",
                "max_leg_days: 30\nin_orbit: [{at: 0, date: 24090, propellant_kg: 90, kits: 2}]\nalready_removed: [0]",
                IN_ORBIT + "max_leg_days: 90\nremoval: tow\nthrust_in_eclipse: true\nduty_cycle: 0.5",
                IN_ORBIT + "max_leg_days: 110\nremoval: tow\ntow_perigee_km: 250\nhandover_days: 0",
                "max_leg_days: 40\ndisposal_perigee_km: 0",
                "max_leg_days: 40\ndisposal_perigee_km: 300",
                "max_leg_days: 40\nmax_casualty_risk: 1",
                "max_leg_days: 60\nlaunch_dates: [2065-11-10]"
            })
    void isValidUnderEachRuleAndReadsBackFromItsFile(String keys) throws UnflyableException {
        Elements first = PAIR.get(0).elements();
        double sunDeg = 280 + 0.9856474 * first.epochMjd2000();
        Rules rules = rules(QUICK
                + keys.replace("INCLINATION", "" + (Math.toDegrees(first.inclinationRad()) - 0.3))
                        .replace("LTAN", "" + Math.floorMod(Math.round(12 - sunDeg / 15), 24)));

        Mission mission = model(rules).fly(Cluster.tour(PAIR, rules, rules.maxLegDays() - 1), 23900, 24500, 0);

        assertThat(new Validator(PAIR, rules).check("m", mission).failures()).isEmpty();
        assertThat(MissionFile.parse(MissionFile.write(mission), "m")).isEqualTo(mission);
    }

    @Test
    void aThrustTooWeakForDragIsRefusedWithOneThatWorks() {
        assertRefusedWithCure(
                "thrust_n: 0.001\nlaunch_altitude_km: 300", "drag at the launch altitude", TransferModel::whyGrounded);
    }

    @Test
    void aThrustTooWeakForTheWindowIsRefusedWithOneThatWorks() {
        assertRefusedWithCure(
                "thrust_n: 0.02\nwindow_end: 24100\nremoval: tow\ntow_altitude_km: 500\nmax_leg_days: 1000",
                "the window has 400",
                model -> model.whyUnreachable(PAIR.get(0)));
    }

    private static void assertRefusedWithCure(
            String keys, String cause, Function<TransferModel, Optional<String>> why) {
        Rules weak = rules(keys);
        String reason = why.apply(model(weak)).orElseThrow();
        Matcher cure = Pattern.compile("Raise thrust_n to ([0-9.]+) or more").matcher(reason);
        assertThat(reason).contains(cause);
        assertThat(cure.find()).isTrue();
        double thrustN = Double.parseDouble(cure.group(1));
        assertThat(why.apply(
                        model(weak.toBuilder().set(RuleKey.THRUST_N, thrustN).build())))
                .isEmpty();
        assertThat(why.apply(model(
                        weak.toBuilder().set(RuleKey.THRUST_N, 0.8 * thrustN).build())))
                .isPresent();
    }

    private static TransferModel model(Rules rules) {
        return Models.transfers(Scenario.of(PAIR, rules));
    }

    private static Rules rules(String keys) {
        return RulesFile.parse("base: electric\nwindow_start: 23700\n" + keys, "rules")
                .datedFor(PAIR);
    }
}
