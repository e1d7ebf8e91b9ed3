package kessler.ephemeris;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.ephemeris.Api.analyst;
import static kessler.ephemeris.Api.assertProblem;
import static kessler.ephemeris.Api.sending;
import static kessler.ephemeris.Api.visitor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;
import kessler.kit.kafka.Catalogues;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import kessler.orbits.Catalogue;
import kessler.orbits.catalogue.CatalogueReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
class UploadsTest {
    private static final String HEADER = "id,epoch_mjd2000,a_km,e,i_deg,raan_deg,argp_deg,mean_anomaly_deg\n";

    @Inject
    Catalogues catalogues;

    @BeforeEach
    void awaitReady() {
        TestKafka.awaitReady();
    }

    private static String row(int id) {
        return id + ",9500,7200,0.001,98.5,40,50,60\n";
    }

    @Test
    void severalFilesAndATableOfObjectsMakeOneCatalogueThatReachesTheServicesWhole() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream stream = new GZIPOutputStream(packed)) {
            stream.write((HEADER + row(100_001) + row(503)).getBytes(UTF_8));
        }

        String hash = analyst()
                .multiPart("catalogue", "a.csv", (HEADER + row(501)).getBytes(UTF_8))
                .multiPart("catalogue", "b.csv.gz", packed.toByteArray())
                .multiPart("objects", "id,mass_kg\n501,8300\n")
                .multiPart("objects", "id,active,owner\n501,0,CIS\nA0001,0,CIS\n503,1,CIS\n")
                .post("/catalogues?status=dead&owner=cis,prc")
                .then()
                .statusCode(201)
                .body("size", equalTo(2), "setAside.id", contains(503), "notes", hasItem(containsString("100001")))
                .extract()
                .path("hash");

        Catalogue published = catalogues.require(hash);
        assertThat(published.properties(501).massKg()).hasValue(8300);
        assertThat(published.notes()).contains("Objects with no mass: 100001.");
        visitor()
                .get("/catalogues/" + hash + "/objects")
                .then()
                .body("massKg", contains(8300f, null), "status", contains("dead", "dead"));
        byte[] file = visitor().get("/catalogues/" + hash + "/file").asByteArray();
        assertThat(CatalogueReader.read(file, "file").catalogue()).isEqualTo(published);
    }

    @Test
    void eachUploadGetsItsOwnAccountThoughItGivesTheSameObjects() {
        byte[] damaged = (HEADER + row(511) + row(512).replace("7200", "high") + row(513)).getBytes(UTF_8);
        byte[] clean = (HEADER + row(511) + row(513)).getBytes(UTF_8);

        assertProblem(
                analyst().multiPart("catalogue", "today.csv", damaged).post("/catalogues"), 422, "today.csv line 3");
        sending(clean).post("/catalogues").then().statusCode(201).body("setAside", empty());
        sending(damaged).post("/catalogues?skipBad=true").then().statusCode(200).body("setAside.id", contains(512));
        sending(clean).post("/catalogues").then().statusCode(200).body("setAside", empty());
    }

    @Test
    void aTableWithNoEpochsTakesTheOneGiven() {
        byte[] table = (HEADER.replace("epoch_mjd2000,", "") + row(521).replace("9500,", "")).getBytes(UTF_8);

        assertProblem(sending(table).post("/catalogues"), 422, "epoch");
        String hash = sending(table)
                .post("/catalogues?epoch=2000-01-11")
                .then()
                .statusCode(201)
                .extract()
                .path("hash");

        assertThat(catalogues.require(hash).get(521).elements().epochMjd2000()).isEqualTo(10);
    }

    @Test
    void aFormNeedsACatalogueAndTakesNoOtherPart() {
        assertProblem(analyst().multiPart("objects", "id").post("/catalogues"), 422, "no part \"catalogue\"");
        assertProblem(
                analyst().multiPart("objects", "id").multiPart("masses", "id").post("/catalogues"),
                422,
                "one too many");
    }
}
