package kessler.ephemeris;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.ephemeris.Api.analyst;
import static kessler.ephemeris.Api.assertProblem;
import static kessler.ephemeris.Api.sending;
import static kessler.ephemeris.Api.visitor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import kessler.messages.CatalogueRecord;
import kessler.messages.Topics;
import kessler.orbits.Catalogue;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.testing.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
class CataloguesTest {
    private static final String TABLE = """
            id;name;epoch;a [km];e;i [deg];raan [deg];argp [deg];M [deg]
            1;<b>low</b>;2028-01-01;6978,137;0,001;98;10;20;30
            2;=high 'R/B';2028-01-01;7278,137;0,002;98;10;20;30
            3;prograde;2028-01-01;7278,137;0,002;51;10;20;30
            """;

    @Test
    void aCatalogueIsStoredListedAndPublished() {
        Catalogue catalogue = CatalogueGenerator.generate(7, 1);

        sending(catalogue)
                .post("/catalogues?name=seven.csv")
                .then()
                .statusCode(201)
                .header("Location", "/catalogues/" + catalogue.hash())
                .body("hash", equalTo(catalogue.hash()), "size", equalTo(7), "format", equalTo("element table"));

        visitor().get("/catalogues").then().body("name", hasItem("seven.csv"));
        assertThat(TestKafka.await(
                        Topics.DEBRIS_STATES,
                        CatalogueRecord.class,
                        record -> record.catalogue().equals(catalogue.hash()),
                        8))
                .containsAll(CatalogueRecord.of(catalogue));
        sending(catalogue).post("/catalogues?name=other").then().statusCode(200).body("name", equalTo("seven.csv"));
    }

    @Test
    void filtersSayWhatTheySetAside() {
        String hash = sending(TABLE.getBytes(UTF_8))
                .post("/catalogues?minAltitudeKm=700&minInclinationDeg=90")
                .then()
                .statusCode(201)
                .extract()
                .path("hash");

        visitor()
                .get("/catalogues/" + hash)
                .then()
                .body("size", equalTo(1), "setAside.name", contains("<b>low</b>", "prograde"))
                .body("setAside.reason", contains(containsString("altitude"), containsString("inclination")));
        visitor().get("/catalogues/" + hash + "/objects").then().body("name", contains("=high 'R/B'"));
        byte[] file = visitor().get("/catalogues/" + hash + "/file").asByteArray();
        assertThat(CatalogueReader.read(file, "download").catalogue().hash()).isEqualTo(hash);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            minAltitude=700                     | "minAltitude" is not a parameter
            minAltitudeKm=high                  | Write a plain number
            minAltitudeKm=NaN                   | Write a plain number
            minAltitudeKm=700,5                 | Write a plain number
            ids=1&ids=2                         | ids is given twice
            ids=1,two                           | Write whole numbers
            skipBad=yes                         | Write true or false
            ids=9                               | debris 9
            minAltitudeKm=900&maxAltitudeKm=800 | Swap them
            nameContains=nothing                | set aside all 3 objects
            """)
    void aFilterThatCannotBeMeantIsRefused(String query, String detail) {
        assertProblem(sending(TABLE.getBytes(UTF_8)).post("/catalogues?" + query), 422, detail);
    }

    @Test
    void whatIsNoCatalogueIsRefusedWithItsPlace() {
        byte[] damaged = TABLE.replace("0,002;51", "oops;51").getBytes(UTF_8);

        assertProblem(sending(damaged).post("/catalogues?name=mine.csv"), 422, "mine.csv line 4");
        assertProblem(sending(new byte[0]).post("/catalogues"), 422, "is empty");
        assertProblem(sending(damaged).queryParam("name", "a\nb").post("/catalogues"), 422, "one line");
        assertProblem(analyst().multiPart("file", "a.csv", damaged).post("/catalogues"), 422, "32 named catalogue");
    }

    @Test
    void aFileSentWithCurlsDefaultTypeIsReadAsItIs() {
        Catalogue catalogue = CatalogueGenerator.generate(300, 2);

        analyst()
                .contentType("application/x-www-form-urlencoded")
                .body(CatalogueWriter.withNames(catalogue))
                .post("/catalogues")
                .then()
                .body("hash", equalTo(catalogue.hash()));
    }

    @Test
    void anXmlEntityIsNotResolved(@TempDir Path directory) throws IOException {
        Path file = Files.writeString(directory.resolve("private.txt"), "private-words");
        String xml = "<?xml version=\"1.0\"?><!DOCTYPE ndm [<!ENTITY e SYSTEM \"" + file.toUri() + "\">]>"
                + "<ndm><omm><body><segment><metadata><OBJECT_NAME>&e;</OBJECT_NAME></metadata></segment></body></omm></ndm>";

        sending(xml.getBytes(UTF_8))
                .post("/catalogues")
                .then()
                .statusCode(422)
                .body(not(containsString("private-words")));
    }

    @Test
    void aKeyBelongsToOneCatalogue() {
        Catalogue first = CatalogueGenerator.generate(2, 3);
        Catalogue second = CatalogueGenerator.generate(2, 4);
        sending(first).header("Idempotency-Key", "k").post("/catalogues").then().statusCode(201);
        sending(first).header("Idempotency-Key", "k").post("/catalogues").then().statusCode(200);

        assertProblem(sending(second).header("Idempotency-Key", "k").post("/catalogues"), 422, "different request");
        assertProblem(visitor().get("/catalogues/" + second.hash()), 404, "there is no catalogue");
    }

    @Test
    void cataloguesAreGeneratedFromASeed() {
        generate("{}").then().body("hash", equalTo(CatalogueGenerator.builtIn().hash()), "name", equalTo("built-in"));
        generate("{\"size\":5,\"seed\":6}")
                .then()
                .body("hash", equalTo(CatalogueGenerator.generate(5, 6).hash()));

        assertProblem(generate("{\"size\":5}"), 422, "seed is missing");
        assertProblem(generate("{\"size\":2001,\"seed\":1}"), 422, "KESSLER_MAX_OBJECTS");
    }

    @Test
    void aBodyThatWouldBeMisreadIsRefused() {
        assertProblem(generate("{\"sise\":5}"), 422, "The fields are: name, seed, size");
        assertProblem(generate("{\"size\":5.5,\"seed\":1}"), 422, "\"size\" has the wrong type");
        assertProblem(generate("{\"size\":5,\"size\":6}"), 400, "Duplicate field");
        assertProblem(generate("{\"size\":"), 400, "line 1");
        assertProblem(generate(""), 422, "the body");
        assertProblem(generate("{\"x\":" + "[".repeat(5000)), 422, "nested more than 32");
    }

    @Test
    void realFilesAreReadAsTheLibraryReadsThem() throws IOException {
        for (String name : List.of(
                "gtoc9_debris.csv", "catalogues/visual.txt", "catalogues/tles50.json", "catalogues/omm1_st.kvn")) {
            Path file = Shared.file("data/" + name);

            sending(Files.readAllBytes(file))
                    .post("/catalogues")
                    .then()
                    .body("hash", equalTo(CatalogueReader.read(file).catalogue().hash()));
        }
    }

    private static Response generate(String json) {
        TestKafka.awaitReady();
        return analyst().contentType("application/json").body(json).post("/catalogues/generated");
    }
}
