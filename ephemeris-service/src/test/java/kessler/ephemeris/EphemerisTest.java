package kessler.ephemeris;

import static kessler.ephemeris.Api.assertProblem;
import static kessler.ephemeris.Api.sending;
import static kessler.ephemeris.Api.visitor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import kessler.kit.testing.StackResource;
import kessler.motion.Orbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.scenario.Scenario;
import kessler.testing.Shared;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
class EphemerisTest {
    private static final Catalogue CATALOGUE = CatalogueGenerator.generate(200, 11);
    private static final String PATH = "/catalogues/" + CATALOGUE.hash();

    @BeforeEach
    void upload() {
        sending(CATALOGUE).post("/catalogues");
    }

    @Test
    void statesAgreeWithThePublishedVectors() throws IOException {
        String hash = sending(Files.readAllBytes(Shared.officialCatalogue()))
                .post("/catalogues")
                .path("hash");
        List<double[]> vectors = Files.readAllLines(Shared.file("data/vectors/ephemeris_test.txt")).stream()
                .filter(line -> line.strip().matches("\\d.*"))
                .map(line -> Arrays.stream(line.strip().split("[,\\s]+", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();

        assertThat(vectors).hasSize(30);
        for (double[] vector : vectors) {
            ObjectState state = visitor()
                    .get("/catalogues/" + hash + "/states?ids=" + (int) vector[0] + "&epochs=" + vector[1])
                    .as(ObjectState[].class)[0];
            for (int axis = 0; axis < 3; axis++) {
                assertThat(state.positionM().get(axis)).isCloseTo(vector[2 + axis], within(0.01));
                assertThat(state.velocityMps().get(axis)).isCloseTo(vector[5 + axis], within(1e-5));
            }
        }
    }

    @Test
    void statesComeObjectByObjectAtNumbersOrDates() {
        assertThat(visitor()
                        .get(PATH + "/states?ids=5,3&epochs=23467.25,2000-01-02")
                        .as(ObjectState[].class))
                .containsExactly(drifted(5, 23467.25), drifted(5, 1), drifted(3, 23467.25), drifted(3, 1));
    }

    private static ObjectState drifted(int id, double epochMjd2000) {
        Debris debris = CATALOGUE.get(id);
        return ObjectState.of(
                debris, epochMjd2000, debris.elements().driftedTo(epochMjd2000).state());
    }

    @Test
    void realObjectsDecayAndReenterAsTheyDoInAPlan() {
        Catalogue real = Catalogue.of(List.of(
                new Debris(1, "HIGH", new Elements(10_225, 7.15e6, 0.001, 1.72, 3, 1, 2)),
                new Debris(2, "LOW", new Elements(10_225, 6.73e6, 0.001, 1.24, 1, 2, 3))));
        String path = "/catalogues/" + sending(real).post("/catalogues").path("hash");
        Orbit planned = Scenario.of(real, Rules.CHEMICAL).orbit(1);

        ObjectElements[] objects = visitor().get(path + "/objects?epoch=13000").as(ObjectElements[].class);
        ObjectState[] states = visitor().get(path + "/states?epochs=13000").as(ObjectState[].class);

        assertThat(objects).singleElement().satisfies(object -> {
            assertThat(object.semiMajorAxisM())
                    .isLessThan(7.149e6)
                    .isEqualTo(planned.predictedAt(13_000).semiMajorAxisM());
            assertThat(object.nodeRateRadPerS()).isEqualTo(planned.nodeRateRadPerS(13_000));
        });
        assertThat(states).containsExactly(ObjectState.of(real.get(1), 13_000, planned.stateAt(13_000)));
        assertProblem(visitor().get(path + "/states?epochs=13000&ids=2"), 422, "predicted to re-enter on 202");
    }

    @Test
    void elementsDriftAtTheRatesThatAreListed() {
        ObjectElements[] own = visitor().get(PATH + "/objects").as(ObjectElements[].class);
        ObjectElements later = visitor().get(PATH + "/objects?epoch=25000").as(ObjectElements[].class)[4];

        Elements stored = CATALOGUE.get(4).elements();
        assertThat(own).hasSize(200);
        assertThat(own[4].nodeRad()).isEqualTo(stored.nodeRad());
        double driftRad = own[4].nodeRateRadPerS() * (25000 - stored.epochMjd2000()) * 86400;
        assertThat(later.nodeRad()).isCloseTo((stored.nodeRad() + driftRad) % (2 * Math.PI), within(1e-9));
    }

    @Test
    void theOfficialLayoutCanBeDownloaded() {
        assertThat(visitor().get(PATH + "/file?layout=official").asString())
                .isEqualTo(CatalogueWriter.official(CATALOGUE));
    }

    @Test
    void badQuestionsAreRefused() {
        assertProblem(visitor().get(PATH + "/states"), 422, "epochs is missing");
        assertProblem(visitor().get(PATH + "/states?epochs=soon"), 422, "is not an epoch");
        assertProblem(visitor().get(PATH + "/states?epochs=1&ids=200"), 422, "debris 200 is not in the catalogue");
        assertProblem(visitor().get(PATH + "/states?epochs=1" + ",1".repeat(500)), 422, "the limit is 100000");
        assertProblem(visitor().get(PATH + "/file?layout=tle"), 422, "Choose named or official");
        assertProblem(visitor().get("/catalogues/abc/objects"), 404, "there is no catalogue abc");
    }
}
