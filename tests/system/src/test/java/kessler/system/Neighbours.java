package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import kessler.testing.stack.Rest;

/** Four objects in nearly one plane, which one launch removes. */
final class Neighbours {
    /** Markup, and too long for any column. */
    static final String AWKWARD_NAME = "</script><i>x</i>&amp;" + "W".repeat(150);

    private static final int LEG_DAYS = 10;
    private static final String TABLE = """
            id,name,epoch,a_km,e,i_deg,raan,argp,M
            1,NAME,23500,7150,0.001,98.50,100.0,10,20
            2,NAME,23500,7160,0.003,98.54,100.2,200,150
            3,NAME,23500,7140,0.002,98.46,100.5,100,250
            4,NAME,23500,7170,0.002,98.58,99.6,300,50
            """.replace("NAME", AWKWARD_NAME);

    private Neighbours() {}

    static Path write(Path directory) throws IOException {
        return Files.writeString(directory.resolve("neighbours.csv"), TABLE);
    }

    /** Gives the catalogue's hash. */
    static String store(Rest rest) {
        HttpResponse<String> answer = rest.send(rest.request("/catalogues?name=neighbours.csv")
                .header("Content-Type", "application/octet-stream")
                .POST(HttpRequest.BodyPublishers.ofString(TABLE)));
        assertThat(answer.statusCode()).as(answer.body()).isIn(200, 201);
        return Rest.parse(answer.body()).path("hash").asText();
    }

    /** The file of a mission to two of them. */
    static String mission(Rest rest, int fromId, int toId, int departureMjd2000) {
        JsonNode answer = rest.post(
                "/legs",
                Map.of(
                        "catalogue",
                        store(rest),
                        "fromId",
                        fromId,
                        "toId",
                        toId,
                        "departureMjd2000",
                        departureMjd2000,
                        "arrivalMjd2000",
                        departureMjd2000 + LEG_DAYS));
        assertThat(answer.path("flown").asBoolean()).as("%s", answer).isTrue();
        return answer.path("mission").asText();
    }
}
