package kessler.exports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.hipparchus.geometry.euclidean.threed.Vector3D.ZERO;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import kessler.motion.J2Propagator;
import kessler.motion.Orbit;
import kessler.motion.gtoc9.Gtoc9Ephemeris;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.State;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.files.TwelveColumns;
import kessler.orbits.input.MissionEvent;
import kessler.testing.GmatOem;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.orekit.bodies.CelestialBody;
import org.orekit.bodies.CelestialBodyFactory;
import org.orekit.data.DataSource;
import org.orekit.data.LazyLoadedDataContext;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.Oem;
import org.orekit.files.ccsds.ndm.odm.opm.Maneuver;
import org.orekit.files.ccsds.ndm.odm.opm.Opm;
import org.orekit.frames.Frame;
import org.orekit.orbits.KeplerianOrbit;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.DateComponents;
import org.orekit.time.OffsetModel;
import org.orekit.utils.PVCoordinates;

class ExportFormatTest {
    private static final LazyLoadedDataContext OREKIT = new LazyLoadedDataContext();

    /** Orekit fits velocities as well as positions, and a debris' velocity is not quite the rate of its position. */
    private static final double STAY_MISS_M = 500;

    private static final double DEPARTURE = 23505.123456789;
    private static final double ARRIVAL = DEPARTURE + 2;
    private static final String AWKWARD_NAME = "=SL-8, \"R/B\" <b>é";

    static {
        // Orekit looks up the centre that a message names, but asks it only for its name and its mass.
        OREKIT.getCelestialBodies()
                .addCelestialBodyLoader(CelestialBodyFactory.EARTH, name -> (CelestialBody) Proxy.newProxyInstance(
                        CelestialBody.class.getClassLoader(),
                        new Class<?>[] {CelestialBody.class},
                        (body, method, arguments) -> Map.of("getName", name, "getGM", Earth.MU_M3_PER_S2)
                                .get(method.getName())));
        // The last leap second is the only one that dates after it need.
        OREKIT.getTimeScales()
                .addUTCTAIOffsetsLoader(() -> List.of(
                        new OffsetModel(new DateComponents(1972, 1, 1), 10),
                        new OffsetModel(new DateComponents(2017, 1, 1), 37)));
    }

    private final Debris origin =
            new Debris(0, AWKWARD_NAME, CatalogueGenerator.builtIn().get(0).elements());
    private final State leaving = origin.elements().driftedTo(DEPARTURE).state();
    private final Vector3D outward = leaving.positionM().normalize();
    private final Vector3D pole = outward.crossProduct(leaving.velocityMps()).normalize();
    private final Vector3D firstBurn = new Vector3D(3, outward, 4, pole.crossProduct(outward), -12, pole);
    private final Vector3D lastBurn = new Vector3D(1, 2, 2);
    private final State arriving = coasted(ARRIVAL);
    private final Debris target = debrisAt(arriving.afterBurn(lastBurn));
    private final Catalogue catalogue = Catalogue.of(List.of(origin, target));
    private final Mission mission = TwelveColumns.mission(List.of(
            new MissionEvent(23500, origin.elements().driftedTo(23500).state(), 2530, ZERO, 0),
            new MissionEvent(DEPARTURE, leaving, 2500, firstBurn, 0),
            new MissionEvent(DEPARTURE + 0.001, coasted(DEPARTURE + 0.001), 2490, ZERO, MissionEvent.DEEP_SPACE),
            new MissionEvent(ARRIVAL, arriving, 2490, lastBurn, 1),
            new MissionEvent(
                    ARRIVAL + 5, target.elements().driftedTo(ARRIVAL + 5).state(), 2450, ZERO, 1)));

    @Test
    void orekitInterpolatesTheOemToTheTrueTrajectory() {
        Oem oem = new ParserBuilder(OREKIT)
                .withMu(Earth.MU_M3_PER_S2)
                .buildOemParser()
                .parseMessage(source(ExportFormat.OEM));

        assertThat(oem.getSegments()).hasSize(4);
        assertThat(oem.getSegments().get(0).getCoordinates())
                .hasSizeGreaterThan(1800)
                .allSatisfy(point -> {
                    State state =
                            orbit(origin).stateAt(23500 + point.getDate().durationFrom(date(23500)) / Earth.DAY_S);
                    assertThat(point.getPosition().distance(state.positionM())).isLessThan(0.02);
                    assertThat(point.getVelocity().distance(state.velocityMps()))
                            .isLessThan(1e-4);
                });
        assertThat(missM(
                        oem,
                        0,
                        23500.001,
                        origin.elements().driftedTo(23500.001).state()))
                .isLessThan(STAY_MISS_M);
        assertThat(missM(oem, 1, DEPARTURE + 0.0004, coasted(DEPARTURE + 0.0004)))
                .isLessThan(0.1);
        assertThat(missM(oem, 2, ARRIVAL - 0.777, coasted(ARRIVAL - 0.777))).isLessThan(1);
        assertThat(missM(oem, 2, ARRIVAL - 0.001, coasted(ARRIVAL - 0.001))).isLessThan(5);
        assertThat(missM(
                        oem,
                        3,
                        ARRIVAL + 4.5,
                        target.elements().driftedTo(ARRIVAL + 4.5).state()))
                .isLessThan(STAY_MISS_M);
    }

    /** ootk cuts times to the millisecond, in which the spacecraft goes 7.6 m and its velocity turns by 8 mm/s. */
    @ParameterizedTest
    @CsvSource({"OEM, 2.0", "OEM1, 1.0"})
    void ootkReadsEverySegmentAndState(ExportFormat format, String version) throws IOException, InterruptedException {
        String text = write(format);
        JsonNode oem = Ootk.read(text);
        List<DoubleFunction<State>> truths =
                List.of(orbit(origin)::stateAt, this::coasted, this::coasted, orbit(target)::stateAt);

        assertThat(oem.at("/header/CCSDS_OEM_VERS").asText()).isEqualTo(version);
        assertThat(oem.findValuesAsText("REF_FRAME")).hasSameSizeAs(truths).containsOnly("TOD");
        assertThat(oem.findValues("utc"))
                .hasSameSizeAs(
                        text.lines().filter(line -> line.startsWith("2064-")).toList());
        for (int index = 0; index < truths.size(); index++) {
            JsonNode states = oem.path("segments").path(index).path("states");
            for (int state = 0; state < states.size(); state += 1 + states.size() / 20) {
                JsonNode read = states.get(state);
                State truth =
                        truths.get(index).apply(Epochs.parse(read.path("utc").asText()));
                assertThat(inMetres(read.path("positionKm")).distance(truth.positionM()))
                        .isLessThan(8);
                assertThat(inMetres(read.path("velocityKmPerS")).distance(truth.velocityMps()))
                        .isLessThan(0.01);
            }
        }
    }

    @Test
    void gmatsRulesAcceptVersion1EvenWithACoastOfUnderAMicrosecond() {
        double soonAfter = Math.nextUp(DEPARTURE);
        List<MissionEvent> events = new ArrayList<>(TwelveColumns.events(mission));
        events.set(2, new MissionEvent(soonAfter, coasted(soonAfter), 2490, ZERO, MissionEvent.DEEP_SPACE));

        GmatOem.assertAccepted(write(ExportFormat.OEM1));
        GmatOem.assertAccepted(ExportFormat.OEM1.write("m", TwelveColumns.mission(events), catalogue, Rules.KESSLER));
    }

    @ParameterizedTest
    @CsvSource({
        "VERS = 1.0, VERS = 2.0",
        "= TOD, = TEME",
        "DEGREE = 9, DEGREE = 10",
        "(STOP_TIME.*), $1Z",
        "(OBJECT_ID), COMMENT $1",
        "(?m)^(2064-05-05.*\\n), $1$1"
    })
    void gmatsRulesRefuseAFault(String sound, String faulty) {
        String oem = write(ExportFormat.OEM1).replaceFirst(sound, faulty);

        assertThatThrownBy(() -> GmatOem.assertAccepted(oem)).isInstanceOf(AssertionError.class);
    }

    @Test
    void orekitReadsTheStateAndTheManoeuvresOfTheOpm() {
        Opm opm = new ParserBuilder(OREKIT)
                .withMu(Earth.MU_M3_PER_S2)
                .buildOpmParser()
                .parseMessage(source(ExportFormat.OPM));
        Maneuver first = opm.getManeuver(0);

        assertThat(opm.getPVCoordinates()
                        .getPosition()
                        .distance(origin.elements().driftedTo(23500).state().positionM()))
                .isLessThan(0.001);
        assertThat(opm.getData().getMass()).isEqualTo(2530);
        assertThat(opm.getNbManeuvers()).isEqualTo(2);
        assertThat(first.getEpochIgnition().durationFrom(date(DEPARTURE))).isCloseTo(0, within(2e-6));
        assertThat(first.getDV().distance(firstBurn)).isLessThan(1e-8);
        assertThat(first.getDeltaMass()).isEqualTo(2490 - 2500);
        assertThat(opm.getManeuver(1).getDV().distance(lastBurn)).isLessThan(1e-8);
    }

    @Test
    void theTableSplitsEachBurnInTheOrbitsFrame() {
        List<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(write(ExportFormat.BURNS)).stream()
                .toList();

        assertThat(rows).extracting(row -> row.getField("kind")).containsExactly("departure", "arrival");
        assertThat(List.of("utc", "debris_name", "dv_m_s", "radial_m_s", "along_track_m_s", "cross_track_m_s"))
                .map(rows.get(0)::getField)
                .containsExactly(
                        "2064-05-09T02:57:46.666569Z",
                        "'" + AWKWARD_NAME,
                        "13.000000",
                        "3.000000",
                        "4.000000",
                        "-12.000000");
    }

    @Test
    void theSceneHoldsTheSpacecraftAndItsDebris() throws IOException {
        JsonNode packets = new ObjectMapper().readTree(write(ExportFormat.CZML));
        JsonNode coast = packets.at("/1/position/2/cartesian");
        int last = coast.size() - 4;

        assertThat(packets)
                .extracting(packet -> packet.get("id").asText())
                .containsExactly("document", "mission-01/spacecraft", "debris/0", "debris/1");
        assertThat(packets.at("/2/name").asText()).isEqualTo("0 " + AWKWARD_NAME);
        assertThat(packets.at("/0/clock/interval").asText())
                .isEqualTo("2064-05-04T00:00:00.000000Z/2064-05-16T02:57:46.666569Z");
        assertThat(coast.get(last).asDouble()).isCloseTo(1.999 * Earth.DAY_S, within(1e-3));
        assertThat(coast.get(last + 3).asDouble())
                .isCloseTo(arriving.positionM().getZ(), within(1.0));
    }

    @ParameterizedTest
    @EnumSource(names = {"OEM", "OEM1", "OPM"})
    void ccsdsMessagesArePlainTextWithNoZAndNoTeme(ExportFormat format) {
        String text = write(format);
        assertThat(text)
                .containsPattern("^CCSDS_O[EP]M_VERS = " + (format == ExportFormat.OEM1 ? "1" : "2") + "\\.0\n");
        assertThat(text).doesNotContainPattern("\\dZ").doesNotContain("TEME").contains("REF_FRAME = TOD");
        assertThat(text.lines()).allMatch(line -> line.length() <= 254 && line.matches("[ -~]*"));
    }

    /** Vallado's worked example. It has corrections to the nutation that are not known ahead, worth 2 m. */
    @Test
    void aRealObjectsPositionIsTurnedFromTemeToTheTrueEquinox() {
        Vector3D temeKm = new Vector3D(5094.18016210, 6127.64465950, 6380.34453270);
        Vector3D trueOfDateKm = new Vector3D(5094.51620300, 6127.36527840, 6380.34453270);
        assertThat(new TrueOfDate(true)
                        .at(Epochs.parse("2004-04-06T07:51:28"))
                        .apply(temeKm)
                        .distance(trueOfDateKm))
                .isLessThan(0.003);
    }

    @ParameterizedTest
    @EnumSource
    void refusesAMissionOfAnotherCatalogue(ExportFormat format) {
        assertThatThrownBy(() -> format.write("m", mission, CatalogueGenerator.builtIn(), Rules.KESSLER))
                .hasMessageContaining("does not meet debris 1 of this catalogue");
    }

    private String write(ExportFormat format) {
        return format.write("mission-01.txt", mission, catalogue, Rules.KESSLER);
    }

    private DataSource source(ExportFormat format) {
        return new DataSource(
                "export", () -> new ByteArrayInputStream(write(format).getBytes(UTF_8)));
    }

    private State coasted(double epochMjd2000) {
        return J2Propagator.propagate(leaving.afterBurn(firstBurn), (epochMjd2000 - DEPARTURE) * Earth.DAY_S);
    }

    private static Vector3D inMetres(JsonNode km) {
        return new Vector3D(
                        km.get(0).asDouble(), km.get(1).asDouble(), km.get(2).asDouble())
                .scalarMultiply(1000);
    }

    private static double missM(Oem oem, int index, double epochMjd2000, State expected) {
        var segment = oem.getSegments().get(index);
        return segment.getPropagator()
                .getPosition(date(epochMjd2000), segment.getFrame())
                .distance(expected.positionM());
    }

    private static AbsoluteDate date(double epochMjd2000) {
        return new AbsoluteDate(2064, 4, 1, OREKIT.getTimeScales().getUTC())
                .shiftedBy((epochMjd2000 - 23467) * Earth.DAY_S);
    }

    private static Debris debrisAt(State state) {
        KeplerianOrbit orbit = new KeplerianOrbit(
                new PVCoordinates(state.positionM(), state.velocityMps()),
                Frame.getRoot(),
                date(ARRIVAL),
                Earth.MU_M3_PER_S2);
        return new Debris(
                1,
                "",
                new Elements(
                        ARRIVAL,
                        orbit.getA(),
                        orbit.getE(),
                        orbit.getI(),
                        orbit.getRightAscensionOfAscendingNode(),
                        orbit.getPerigeeArgument(),
                        orbit.getMeanAnomaly()));
    }

    private static Orbit orbit(Debris debris) {
        return new Gtoc9Ephemeris().orbitOf(debris);
    }
}
