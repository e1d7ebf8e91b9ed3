package kessler.cli.fetch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.GZIPOutputStream;
import kessler.cli.Kessler;
import kessler.orbits.Debris;
import kessler.orbits.ObjectType;
import kessler.orbits.catalogue.InventedSky;
import kessler.risk.Body;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a server of the test's own, which answers as the two sources' documents say. */
class FetchTest {
    private static final String SATCAT = "/pub/satcat.csv";
    private static final String OMM = "OBJECT_NAME,OBJECT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,"
            + "ARG_OF_PERICENTER,MEAN_ANOMALY,EPHEMERIS_TYPE,CLASSIFICATION_TYPE,NORAD_CAT_ID,ELEMENT_SET_NO,REV_AT_EPOCH,"
            + "BSTAR,MEAN_MOTION_DOT,MEAN_MOTION_DDOT\r\n"
            + "%s,1990-001A,2026-10-01T12:00:00.000000,14.15,.001,71.0,40,30,10,0,U,%d,999,100,.1E-4,.1E-6,0\r\n";
    private static final String GCAT =
            "#JCAT\tSatcat\tPiece\tType\tName\tDDate\tStatus\tMass\tDryMass\n# Updated 2026 Oct 1\n";

    private final List<String> asked = new CopyOnWriteArrayList<>();
    private final Map<String, Answer> answers = new ConcurrentHashMap<>();
    private final StringWriter told = new StringWriter();
    private HttpServer server;

    @TempDir
    Path folder;

    private record Answer(int status, String body) {}

    @BeforeEach
    void serve() throws IOException {
        answers.put(SATCAT, new Answer(200, satcat()));
        answers.put(
                "/SpaceData/SW-Last5Years.csv",
                new Answer(200, "DATE,AP_AVG,F10.7_OBS\n2026-09-01,9,140\n2026-10-01,9,135\n"));
        answers.put(elements("R%2FB"), new Answer(200, OMM.formatted("HEAVY R/B", 1)));
        answers.put(elements("DERELICT"), new Answer(200, OMM.formatted("DERELICT 400", 400)));
        answers.put(
                "/space/gcat/tsv/cat/satcat.tsv",
                new Answer(200, GCAT + "S00001\t00001\t1990-001A\tR2\tHeavy\t-\tO\t9000\t8200\n"));
        answers.put(
                "/space/gcat/tsv/cat/satcat100k.tsv",
                new Answer(200, GCAT + "S100001\t100001\t2026-200A\tP\tNew\t-\tO\t10\t10\n"));
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private static String elements(String name) {
        return "/NORAD/elements/gp.php?NAME=" + name + "&FORMAT=CSV";
    }

    private static String satcat() {
        StringBuilder text = new StringBuilder("""
                OBJECT_NAME,NORAD_CAT_ID,OBJECT_TYPE,OPS_STATUS_CODE,DECAY_DATE,INCLINATION,APOGEE,PERIGEE\r
                FALLEN R/B,9000,R/B,D,1999-01-01,71,850,840\r
                FAR,9001,PAY,,,,,\r
                """);
        for (Debris debris : InventedSky.generate(1).debris()) {
            Body body = Body.of(debris);
            String kind = debris.type() == ObjectType.STAGE
                    ? "HEAVY R/B,%d,R/B,"
                    : debris.type() == ObjectType.FRAGMENT
                            ? "OLD DEB,%d,DEB,"
                            : body.working() ? "BUSY,%d,PAY,+" : "DERELICT,%d,PAY,-";
            text.append(String.format(
                    Locale.ROOT,
                    kind + ",,%.2f,%.0f,%.0f\r\n",
                    body.id(),
                    body.inclinationDeg(),
                    body.apogeeKm(),
                    body.perigeeKm()));
        }
        return text.toString();
    }

    private void answer(HttpExchange exchange) throws IOException {
        String request = exchange.getRequestURI().toString();
        Answer answer = answers.getOrDefault(request, new Answer(404, "Not found"));
        asked.add(request);
        exchange.getResponseHeaders().add("Location", "/moved");
        exchange.getResponseHeaders()
                .add("Content-Encoding", exchange.getRequestHeaders().getFirst("Accept-Encoding"));
        exchange.sendResponseHeaders(answer.status, 0);
        try (GZIPOutputStream out = new GZIPOutputStream(exchange.getResponseBody())) {
            out.write(answer.body.getBytes(UTF_8));
        }
    }

    private String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private int run(String... arguments) {
        return Kessler.run(new PrintWriter(told), new PrintWriter(told), arguments);
    }

    private int fetch() {
        return run("fetch", folder.toString(), "--celestrak-url", address(), "--gcat-url", address());
    }

    private List<String> satcatFetchedAfter(int hours) throws IOException {
        Fetcher fetcher = new Fetcher(folder, Clock.offset(Clock.systemUTC(), Duration.ofHours(hours)), note -> {});
        fetcher.fetch(Download.table("satcat.csv", URI.create(address() + SATCAT)));
        return fetcher.failures();
    }

    @Test
    void theFolderRanksTheSkyWithCreditsAndNothingIsAskedTwice() {
        assertThat(fetch()).as(told::toString).isZero();
        assertThat(fetch()).isZero();
        assertThat(asked).containsExactlyInAnyOrderElementsOf(answers.keySet());

        assertThat(run("risk", "--sky", folder.toString(), "--ids", "1"))
                .as(told::toString)
                .isZero();
        assertThat(told.toString())
                .contains(
                        "1 HEAVY R/B: 8200 kg",
                        "1 of 1 objects, among 5,224 dead",
                        "McDowell",
                        "CelesTrak's SATCAT",
                        "Space-Track");
    }

    @Test
    void aRefusalStopsAllRequestsToThatServerInLaterRunsToo() {
        answers.put(SATCAT, new Answer(403, "Too many downloads"));

        assertThat(List.of(fetch(), fetch())).containsOnly(1);
        assertThat(asked).containsExactly(SATCAT);
        assertThat(told.toString()).contains("HTTP status 403: \"Too many downloads\"", "Nothing more is asked");
    }

    @ParameterizedTest
    @CsvSource({
        "301, Moved",
        "503, Busy",
        "200, <html><body>Down for maintenance</body></html>",
        "200, ''",
        "200, 'NORAD_CAT_ID,OBJECT_TYPE\n1,R/B\n'"
    })
    void aGoodFileOutlivesABadAnswer(int status, String body) throws IOException {
        Answer good = answers.get(SATCAT);
        assertThat(satcatFetchedAfter(0)).isEmpty();
        answers.put(SATCAT, new Answer(status, body));

        assertThat(satcatFetchedAfter(23)).isEmpty();
        assertThat(satcatFetchedAfter(25)).hasSize(1);
        assertThat(satcatFetchedAfter(26)).hasSize(1);
        assertThat(asked).containsExactly(SATCAT, SATCAT);
        assertThat(folder.resolve("satcat.csv")).hasContent(good.body);

        answers.put(SATCAT, good);
        assertThat(satcatFetchedAfter(28)).isEmpty();
        assertThat(asked).hasSize(3);
    }
}
