package kessler.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kessler.motion.MeanOrbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Elements;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.ObjectsTable;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.catalogue.SpaceWeatherFile;
import kessler.testing.Shared;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the prediction of real rocket bodies against their TLEs of two years later. */
class HistoryTest {
    @ParameterizedTest
    @CsvSource({"2021-09-30, 0.2, 1.2", "2017-11-22 2021-09-30, 0.15, 0.9"})
    void theNodesAreWhereTheyWereLaterSeen(String dates, double medianDeg, double ninetiethDeg) {
        List<Path> files = Stream.of(dates.split(" ")).map(HistoryTest::intact).toList();
        Catalogue known = ObjectsTable.read(Shared.file("data/history/masses.csv"))
                .joinTo(CatalogueReader.read(files, ReadOptions.DEFAULT))
                .catalogue();
        Rules rules = Rules.CHEMICAL.toBuilder()
                .set(RuleKey.SPACE_WEATHER, SpaceWeatherFile.read(Shared.file("data/history/space-weather.csv")))
                .build();
        Scenario scenario = Scenario.of(known, rules);
        double[] errorsDeg = CatalogueReader.read(intact("2023-10-09")).catalogue().debris().stream()
                .filter(seen ->
                        seen.name().contains("R/B") && known.find(seen.id()).isPresent())
                .mapToDouble(seen -> {
                    Elements predicted = scenario.orbit(seen.id())
                            .predictedAt(seen.elements().epochMjd2000());
                    return Math.toDegrees(Math.abs(MeanOrbit.wrapRad(
                            predicted.nodeRad() - seen.elements().nodeRad())));
                })
                .sorted()
                .toArray();

        assertThat(errorsDeg.length).isGreaterThan(500);
        assertThat(errorsDeg[errorsDeg.length / 2]).isLessThan(medianDeg);
        assertThat(errorsDeg[errorsDeg.length * 9 / 10]).isLessThan(ninetiethDeg);
    }

    private static Path intact(String date) {
        return Shared.file("data/history/intact-" + date + ".tle");
    }
}
