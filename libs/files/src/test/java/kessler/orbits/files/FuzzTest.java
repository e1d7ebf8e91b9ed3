package kessler.orbits.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.orbits.catalogue.Samples.json;
import static kessler.orbits.catalogue.Samples.kvn;
import static kessler.orbits.catalogue.Samples.tle;
import static kessler.orbits.catalogue.Samples.xml;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.State;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.catalogue.ObjectsTable;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.catalogue.Samples;
import kessler.orbits.catalogue.SpaceWeatherFile;
import kessler.testing.Fuzz;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever is done to a file, its parser gives a result that can be written and read again, or an InputException. */
class FuzzTest {
    private static final String TLES =
            "ONE\n" + tle("50001", "25032.50000000") + "TWO\n" + tle("A0002", "24366.50000000");
    private static final State STATE = new State(new Vector3D(7e6, 1, 2), new Vector3D(3, 7500, 4));
    private static final String GAME_MISSION = """
            23500.0,7000000.0,1.0,2.0,3.0,7500.0,4.0,2030.0,0.0,0.0,0.0,5
            23505.0,7000000.0,1.0,2.0,3.0,7500.0,4.0,2000.0,0.0,0.0,0.0,5
            """;

    static Stream<byte[]> catalogues() {
        String unchecked = TLES.replaceAll("(?m)^(.{68}).$", "$1");
        Stream<String> texts = Stream.of(
                TLES,
                unchecked,
                "name,a,b,mass\n" + unchecked.replaceAll("(.*)\n(.*)\n(.*)\n", "$1,$2,$3,1400\n"),
                Samples.TABLE,
                Samples.TABLE.replaceAll("_km|_deg", "").replace(",M", ",nu").replace(",", "  "),
                "id;epoch;a;e;i;W;w;m;ta\n1;9000,5;7.100.000;0,01;1,2;3;2;1;1\n",
                CatalogueWriter.withNames(
                        read(tle("50001", "24032.50000000") + TLES).catalogue()),
                Samples.OMM_CSV,
                "[" + json(1, "2025-02-01", ", \"BSTAR\": 0.001")
                        + json(2, "2025-02-01", ", \"DECAY_DATE\": \"2025-03-01\"")
                                .replace("{", ",{") + "]",
                kvn(1) + kvn(2),
                "<?xml version=\"1.0\"?><ndm>" + xml(1) + xml(2) + "</ndm>");
        return Stream.concat(
                texts.map(text -> text.getBytes(UTF_8)),
                Stream.of(Samples.gzip(TLES, 1), Samples.zip("a.tle", TLES, "b.csv", Samples.TABLE)));
    }

    @ParameterizedTest
    @MethodSource("catalogues")
    void catalogues(byte[] good) {
        Fuzz.run(good, InputException.class, content -> {
            ReadOptions options = content.length % 2 == 0 ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.skippingBad();
            Catalogue catalogue = CatalogueReader.read(content, "fuzz", options).catalogue();
            assertThat(catalogue.debris())
                    .allMatch(debris -> Double.isFinite(debris.elements()
                            .driftedTo(9200)
                            .state()
                            .positionM()
                            .getNorm()));
            assertThat(read(CatalogueWriter.withNames(catalogue)).catalogue()).isEqualTo(catalogue);
        });
    }

    @Test
    void objects() {
        CatalogueReading reading = read(Samples.TABLE);
        Fuzz.run(Samples.OBJECTS.getBytes(UTF_8), InputException.class, content -> {
            Catalogue joined =
                    ObjectsTable.read(content, "fuzz").joinTo(reading).catalogue();
            assertThat(read(CatalogueWriter.withNames(joined)).catalogue()).isEqualTo(joined);
        });
    }

    @Test
    void spaceWeather() {
        Fuzz.run(
                Samples.WEATHER.getBytes(UTF_8),
                InputException.class,
                content -> assertThat(SpaceWeatherFile.read(content, "fuzz"))
                        .isNotEmpty()
                        .allMatch(month -> month.f107Sfu() > 0 && month.ap() >= 0));
    }

    static Stream<String> rules() {
        return Stream.of(
                RulesFile.write(Rules.KESSLER.toBuilder()
                        .fixedMissions(List.of(MissionFile.parse(GAME_MISSION, "good")))
                        .build()),
                RulesFile.write(Rules.ELECTRIC.datedFrom(9000)),
                """
                model: earth
                window_start: 2028-01-01
                dv_margin: 10%
                launch_ltan: "10:30"
                launch_inclination_deg: 98
                in_orbit: [{at: 7, date: 2028-02-01, propellant_kg: 600, kits: 2}]
                sequences: [[7, 8], [9]]
                already_removed: [1, 2]
                values_meur: {8: 3.5}
                solar_activity: high
                space_weather: {2028-01: [120, 11]}
                """);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void rules(String good) {
        fuzzText(good, text -> {
            Rules rules = RulesFile.parse(text, "fuzz").datedFrom(9000);
            assertThat(unrefused(() -> RulesFile.parse(RulesFile.write(rules), "again")))
                    .isEqualTo(rules);
        });
    }

    static Stream<String> missions() {
        Segment.Action thrust = new Segment.Thrust(6000, 14, List.of(new Segment.Pulse(10, 900, Vector3D.PLUS_J)));
        List<Segment> segments = List.of(
                new Segment(Phase.LAUNCH, 5, 9000, STATE, 900, 0, 0, new Segment.Burn(Vector3D.PLUS_I)),
                new Segment(Phase.LAUNCH, 5, 9000, STATE, 899, 0, 0.5, thrust),
                new Segment(Phase.STAY, 5, 9001, STATE, 898, 0, 20, new Segment.Stay(Kit.NONE)),
                new Segment(Phase.TOW, 5, 9031, STATE, 890, 1400, 1, new Segment.Coast()),
                new Segment(Phase.DISPOSAL, 5, 9040, STATE, 880, 0, 0, new Segment.End(Kit.NONE)));
        return Stream.of(
                GAME_MISSION,
                GAME_MISSION.replace(',', ';').replace('.', ','),
                MissionFile.write(new Mission(Model.EARTH, OptionalInt.of(0), 2, 1300, 0.06, segments)));
    }

    @ParameterizedTest
    @MethodSource("missions")
    void missions(String good) {
        fuzzText(good, text -> {
            Mission mission = MissionFile.parse(text, "fuzz");
            assertThat(unrefused(() -> MissionFile.parse(MissionFile.write(mission), "again"))
                            .itinerary()
                            .visits())
                    .isEqualTo(mission.itinerary().visits());
        });
    }

    @Test
    void epochs() {
        for (String good :
                List.of("2028-03-31T12:30:15.25+02:00", "31 Mar 2028 12:00", "2028-091T00:00:60Z", "10300.5")) {
            fuzzText(good, text -> assertThat(Epochs.parse(text)).isBetween(Epochs.FIRST_MJD2000, Epochs.LAST_MJD2000));
        }
    }

    private static void fuzzText(String good, Consumer<String> parser) {
        Fuzz.run(good.getBytes(UTF_8), InputException.class, content -> parser.accept(new String(content, UTF_8)));
    }

    private static CatalogueReading read(String text) {
        return unrefused(() -> CatalogueReader.read(text.getBytes(UTF_8), "again"));
    }

    /** What Kessler wrote itself must never be refused. */
    private static <T> T unrefused(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException e) {
            throw new AssertionError(e);
        }
    }
}
