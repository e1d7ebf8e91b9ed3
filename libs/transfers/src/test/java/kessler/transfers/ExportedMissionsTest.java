package kessler.transfers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import kessler.exports.ExportFormat;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Visit;
import kessler.orbits.files.RulesFile;
import kessler.testing.GmatOem;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.events.Action;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.orekit.attitudes.LofOffset;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.forces.gravity.J2OnlyPerturbation;
import org.orekit.forces.maneuvers.Maneuver;
import org.orekit.forces.maneuvers.propulsion.BasicConstantThrustPropulsionModel;
import org.orekit.forces.maneuvers.trigger.DateBasedManeuverTriggers;
import org.orekit.frames.Frame;
import org.orekit.frames.LOFType;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.orbits.OrbitType;
import org.orekit.propagation.SpacecraftState;
import org.orekit.propagation.events.DateDetector;
import org.orekit.propagation.events.EventDetector;
import org.orekit.propagation.events.handlers.EventHandler;
import org.orekit.propagation.numerical.NumericalPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;

/** Exports of a whole electric towing mission, which only this library can fly. */
class ExportedMissionsTest {
    private static final int ROWS_AT_ONCE = 40;
    private static final AbsoluteDate ORIGIN = new AbsoluteDate(
            2000, 1, 1, new LazyLoadedDataContext().getTimeScales().getTAI());
    private static final Catalogue STAGE = Catalogue.of(
            List.of(new Debris(7, "STAGE", new Elements(10_000, 6.96e6, 0.001, 1.7, 1, 2, 3))),
            Map.of(7, DebrisProperties.of(Map.of("mass_kg", 800.0, "area_m2", 1.0))));
    private static final Rules RULES = RulesFile.parse(
                    "base: electric\nthrust_n: 0.8\nremoval: tow\ntow_altitude_km: 480\nmin_stay_days: 2\nhandover_days: 1\ndisposal_perigee_km: 420",
                    "rules")
            .datedFor(STAGE);
    private static final Mission MISSION = ((FlightOutcome.Flown) MissionFlight.fly(
                    STAGE,
                    RULES,
                    new FlightTask(new Itinerary(List.of(new Visit(7, 10_040, 10_042))), 10_000, 10_200, 0)))
            .mission();

    @Test
    void orekitsManeuversFlyTheArcsAgain() {
        List<NamedCsvRecord> rows = rows(ExportFormat.ARCS);
        assertThat(rows.get(0).getHeader())
                .containsExactly(
                        "mjd2000,kind,x,y,z,vx,vy,vz,mass_kg,towed_kg,thrust_n,radial,along,cross".split(",", -1));
        assertThat(rows).map(row -> row.getField("kind")).containsOnly("coast", "thrust", "stay", "end");
        assertThat(rows).anyMatch(row -> towsStageAndKit(row) && number(row, "thrust_n") == 0.8);
        int first = 0;
        for (int next = 1; next < rows.size(); next++) {
            if (rows.get(first).getField("kind").equals("stay")) {
                first = next;
            } else if (next - first == ROWS_AT_ONCE
                    || rows.get(next).getField("kind").matches("stay|end")
                    || number(rows.get(next), "towed_kg") != number(rows.get(first), "towed_kg")) {
                PVCoordinates flown = flown(rows.subList(first, next + 1));
                assertThat(flown.getPosition()
                                .distance(coordinates(rows.get(next)).getPosition()))
                        .isLessThan(1);
                assertThat(flown.getVelocity()
                                .distance(coordinates(rows.get(next)).getVelocity()))
                        .isLessThan(1e-3);
                first = next;
            }
        }
    }

    private static boolean towsStageAndKit(NamedCsvRecord row) {
        double kitKg =
                MISSION.parts(Segment.Phase.STAY).get(0).segments().get(0).kit().massKg();
        return kitKg > 40 && Math.abs(number(row, "towed_kg") - 800 - kitKg) < 1e-3;
    }

    @Test
    void theBurnTableAddsUpToTheBudget() {
        Mission.Budget budget = MISSION.budget(0);
        List<NamedCsvRecord> tow = rows(ExportFormat.BURNS).stream()
                .filter(row -> row.getField("phase").equals("tow"))
                .toList();
        assertThat(tow.stream().mapToDouble(row -> number(row, "dv_m_s")).sum()).isCloseTo(budget.tow(), within(1e-3));
        assertThat(tow).allMatch(row -> row.getField("kind").equals("thrust") && towsStageAndKit(row));
        assertThat(number(tow.get(0), "altitude_km"))
                .isGreaterThan(number(tow.get(tow.size() - 1), "altitude_km") + 40);
    }

    @Test
    void theEphemeridesShowThrustAndTheTow() throws IOException {
        assertThat(write(ExportFormat.OEM))
                .contains("COMMENT Thrust: tow of debris 7 STAGE", "COMMENT Coast: hand-over of debris 7 STAGE");
        GmatOem.assertAccepted(write(ExportFormat.OEM1));
        assertThat(write(ExportFormat.OPM)).contains("MAN_REF_FRAME = RTN");
        JsonNode scene = new ObjectMapper().readTree(write(ExportFormat.CZML));
        assertThat(scene.at("/1/label/text").findValuesAsText("string"))
                .anyMatch(text -> text.matches(" *Thrust: tow of debris 7 STAGE, 5\\d\\d km"));
        assertThat(scene.at("/2/position/1/reference").asText()).isEqualTo("mission-01/spacecraft#position");
    }

    private static PVCoordinates flown(List<NamedCsvRecord> rows) {
        Frame frame = Frame.getRoot();
        NumericalPropagator propagator = new NumericalPropagator(
                new DormandPrince853Integrator(1e-6, 100, 1e-7, 1e-13), new LofOffset(frame, LOFType.QSW));
        propagator.setOrbitType(OrbitType.CARTESIAN);
        propagator.addForceModel(new J2OnlyPerturbation(Earth.MU_M3_PER_S2, Earth.RADIUS_M, Earth.J2, frame));
        for (int index = 0; index + 1 < rows.size(); index++) {
            NamedCsvRecord row = rows.get(index);
            if (row.getField("kind").equals("thrust")) {
                propagator.addForceModel(new Maneuver(
                        null,
                        new DateBasedManeuverTriggers(
                                "pulse " + index,
                                date(row),
                                date(rows.get(index + 1)).durationFrom(date(row))),
                        new BasicConstantThrustPropulsionModel(
                                number(row, "thrust_n"),
                                RULES.ispS(),
                                vector(row, "radial", "along", "cross"),
                                "pulse " + index)));
            } else if (date(rows.get(index + 1)).durationFrom(date(row)) > 1) {
                propagator.addEventDetector(makeUp(date(row).shiftedBy(0.5), rows.get(index + 1), row));
            }
        }
        NamedCsvRecord first = rows.get(0);
        propagator.setInitialState(
                new SpacecraftState(new CartesianOrbit(coordinates(first), frame, date(first), Earth.MU_M3_PER_S2))
                        .withMass(number(first, "mass_kg") + number(first, "towed_kg")));
        return propagator.propagate(date(rows.get(rows.size() - 1))).getPVCoordinates();
    }

    /** The propellant that holds the orbit against drag leaves during a coast. It is grams, but later pulses feel it. */
    private static DateDetector makeUp(AbsoluteDate date, NamedCsvRecord next, NamedCsvRecord coast) {
        return new DateDetector(date).withHandler(new EventHandler() {
            @Override
            public Action eventOccurred(SpacecraftState state, EventDetector detector, boolean increasing) {
                return Action.RESET_STATE;
            }

            @Override
            public SpacecraftState resetState(EventDetector detector, SpacecraftState state) {
                assertThat(state.getMass())
                        .isCloseTo(number(coast, "mass_kg") + number(coast, "towed_kg"), within(0.005));
                return state.withMass(number(next, "mass_kg") + number(coast, "towed_kg"));
            }
        });
    }

    private static PVCoordinates coordinates(NamedCsvRecord row) {
        return new PVCoordinates(vector(row, "x", "y", "z"), vector(row, "vx", "vy", "vz"));
    }

    private static AbsoluteDate date(NamedCsvRecord row) {
        return ORIGIN.shiftedBy(number(row, "mjd2000") * Earth.DAY_S);
    }

    private static Vector3D vector(NamedCsvRecord row, String x, String y, String z) {
        return new Vector3D(number(row, x), number(row, y), number(row, z));
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    private static List<NamedCsvRecord> rows(ExportFormat format) {
        return CsvReader.builder().ofNamedCsvRecord(write(format)).stream().toList();
    }

    private static String write(ExportFormat format) {
        return format.write("mission-01.json", MISSION, STAGE, RULES);
    }
}
